"use server";

import { formAction } from "@/lib/browser/form-action";
import * as domains from "@/lib/domains/operations";

export const addDomainAction = formAction(domains.addDomain);
export const verifyDomainAction = formAction(domains.verifyDomain);
export const updateDomainAction = formAction(domains.updateDomain);
export const removeDomainAction = formAction(domains.removeDomain);
export const setPlatformDomainAction = formAction(domains.setPlatformDomain);
