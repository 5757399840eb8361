import { promisify } from "node:util";
import { gunzip, gzip } from "node:zlib";
import { decrypt, encrypt } from "@/lib/core/crypto/keyring";
import type { Pace } from "@/lib/core/db/give-way";
import type { Db } from "@/lib/core/db/transact";

const pieceLength = 512 * 1024;

/** Packs and encrypts a table's rows, so that a dump of the database shows none of their password hashes. */
export async function sealRows(rows: string[]): Promise<string[]> {
  const pieces: string[] = [];
  let [start, length] = [0, 0];
  for (const [index, row] of rows.entries()) {
    if ((length += row.length) < pieceLength && index < rows.length - 1) continue;
    const packed = await promisify(gzip)(rows.slice(start, index + 1).join("\n"), { level: 1 });
    pieces.push(await encrypt(packed.toString("base64")));
    [start, length] = [index + 1, 0];
  }
  return pieces;
}

export async function loadRows(db: Db, importId: string, pace: Pace): Promise<string[]> {
  const rows: string[] = [];
  for (let position = 0; ; position++) {
    await pace.giveWay();
    const piece = await db.importPiece.findFirst({ where: { importId, position } });
    if (!piece) return rows;
    const text = await promisify(gunzip)(Buffer.from(await decrypt(piece.sealed), "base64"));
    for (const row of text.toString().split("\n")) rows.push(row);
  }
}
