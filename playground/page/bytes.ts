export type Bytes = Uint8Array<ArrayBuffer>;

export class TooLarge extends Error {}

/** In the alphabet that a link can hold. */
export function toBase64(bytes: Bytes): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function fromBase64(text: string): Bytes {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) {
    bytes[index] = binary.charCodeAt(index);
  }
  return bytes;
}

/** In the zlib format, whose checksum shows any damage. */
export function compress(bytes: Bytes): Promise<Bytes> {
  return gather(new Blob([bytes]).stream().pipeThrough(new CompressionStream("deflate")), Infinity);
}

export function decompress(bytes: Bytes, mostBytes: number): Promise<Bytes> {
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return gather(stream, mostBytes);
}

async function gather(stream: ReadableStream<Bytes>, mostBytes: number): Promise<Bytes> {
  const reader = stream.getReader();
  const parts: Bytes[] = [];
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > mostBytes) {
      await reader.cancel();
      throw new TooLarge();
    }
    parts.push(part.value);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}
