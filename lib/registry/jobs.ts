import { cleanUp } from "@/lib/account/clean-up";
import { sendResetLink } from "@/lib/account/send-reset-link";
import type { Job } from "@/lib/jobs/define-job";
import { deliverMail } from "@/lib/mail/deliver-mail";
import { watchForBursts } from "@/lib/security/watch-for-bursts";

export const jobs: readonly Job[] = [cleanUp, deliverMail, sendResetLink, watchForBursts];
