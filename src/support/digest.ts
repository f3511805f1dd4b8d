import { sha1 } from '@noble/hashes/legacy';
import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

/** Twelve characters that are safe in a URL. */
export function shortDigest(text: string): string {
  return btoa(String.fromCharCode(...sha1(text).subarray(0, 9)))
    .replaceAll('+', '-')
    .replaceAll('/', '_');
}

export function hexDigest(text: string): string {
  return bytesToHex(sha256(text));
}
