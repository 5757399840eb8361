import type { Client } from "@/lib/audit/record-event";
import { transact } from "@/lib/db/transact";
import { fieldProblem, Problem } from "@/lib/problem/problem";
import { alertHolder, recordFor, type Holder } from "./holder";
import { checkGuess, type Tally } from "./lockout";
import { verifyPassword } from "./password-hash";
import { spendRecoveryCode } from "./recovery-codes";
import { spendTotpCode } from "./totp";

/** Someone who claims to hold an account, and whose count their wrong answers go to. */
export interface Claimant {
  holder: Holder;
  client: Client;
  /** Empty for a stranger. */
  device: string;
}

export function tallyOf({ holder, device }: Claimant): Tally {
  return { subject: holder.id, device };
}

/** One counted guess. A wrong one is recorded, and the holder hears of a lockout. */
export function challenge(
  claimant: Claimant,
  factor: "password" | "otp",
  right: () => Promise<boolean>,
): Promise<boolean> {
  const { holder, client } = claimant;
  return checkGuess(tallyOf(claimant), {
    right,
    onWrong: (locked) =>
      transact({ storeId: holder.storeId }, async (db) => {
        await recordFor(db, client, holder, { action: "auth.sign_in_failed", outcome: "failure", details: { factor } });
        if (!locked) return;
        await recordFor(db, client, holder, { action: "auth.locked_out", outcome: "failure" });
        await alertHolder(db, client, holder, "locked_out");
      }),
  });
}

export async function demandPassword(claimant: Claimant, password: string, field = "password"): Promise<void> {
  const right = await challenge(claimant, "password", () => verifyPassword(password, claimant.holder.passwordHash));
  if (!right) throw fieldProblem("invalid_credentials", field, "auth.wrong_password");
}

/** Passes an account with no second factor. Otherwise `otp` must be an unused TOTP or recovery code. */
export async function demandSecondFactor(claimant: Claimant, otp: string | undefined): Promise<void> {
  const { holder, client } = claimant;
  if (!holder.hasSecondFactor) return;
  if (!otp) throw new Problem("otp_required", holder.totpSecret ? {} : { detail: "auth.passkey_required" });
  const right = await challenge(claimant, "otp", () =>
    transact({ storeId: holder.storeId }, async (db) => {
      if (await spendTotpCode(db, holder, holder.totpSecret, otp)) return true;
      if (!(await spendRecoveryCode(db, holder.id, otp))) return false;
      await recordFor(db, client, holder, { action: "auth.recovery_code_used" });
      await alertHolder(db, client, holder, "recovery_code_used");
      return true;
    }),
  );
  if (!right) throw fieldProblem("invalid_credentials", "otp", "auth.wrong_code");
}
