import { signedIn } from "@/lib/operation/access";
import { defineOperation } from "@/lib/operation/define-operation";
import { nothing } from "@/lib/operation/fields";
import { personView, toPersonView } from "./views";

export const getMe = defineOperation({
  access: signedIn(undefined, { storeSignOn: true }),
  http: "GET /auth/me",
  summary: "Who is signed in",
  input: nothing,
  output: personView,
  answer: ({ caller }) => toPersonView(caller),
});
