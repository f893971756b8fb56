/** The chunks that a filter's stream gives for the given ones. */
export async function streamed(filter, chunks, options) {
  const output = [];
  const input = new ReadableStream({
    start(controller) {
      for (const chunk of chunks) controller.enqueue(chunk);
      controller.close();
    },
  });
  for await (const chunk of input.pipeThrough(filter.stream(options))) output.push(chunk);
  return output;
}

/** A text, or bytes, cut at random into pieces of up to `longest` units. Some are empty. */
export function cut(text, random, longest) {
  const chunks = [];
  for (let at = 0; at < text.length;) chunks.push(text.slice(at, (at += random(longest + 1))));
  return chunks;
}
