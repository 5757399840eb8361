import { signOnRoute } from "@/lib/browser/sign-on-route";

export const GET = signOnRoute("store");
