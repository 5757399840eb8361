// Account mail needs it too, so it is defined below the domains.
export { shopUrl } from "@/lib/auth/addresses";
