"use server";

import { formAction } from "@/lib/browser/form-action";
import * as users from "@/lib/users/operations";

export const inviteAdminAction = formAction(users.inviteAdmin);
export const updateUserAction = formAction(users.updateUser);
export const deleteUserAction = formAction(users.deleteUser, () => "/admin/users");
export const endUserSessionsAction = formAction(users.endUserSessions);
export const unlockUserAction = formAction(users.unlockUser);
export const resendAccountInvitationAction = formAction(users.resendAccountInvitation);
export const removeUserFactorsAction = formAction(users.removeUserFactors);
