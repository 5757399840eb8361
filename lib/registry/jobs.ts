import * as account from "@/lib/account/jobs";
import * as checkout from "@/lib/checkout/jobs";
import * as imports from "@/lib/imports/jobs";
import * as marketing from "@/lib/marketing/jobs";
import * as orders from "@/lib/orders/jobs";
import * as webhooks from "@/lib/webhooks/jobs";
import type { Job } from "@/lib/jobs/define-job";
import { deliverMail } from "@/lib/mail/deliver-mail";
import { watchForBursts } from "@/lib/security/watch-for-bursts";

export const jobs: readonly Job[] = Object.values<Job>({
  ...account,
  ...checkout,
  ...imports,
  ...marketing,
  ...orders,
  ...webhooks,
  deliverMail,
  watchForBursts,
});
