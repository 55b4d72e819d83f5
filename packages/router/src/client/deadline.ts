/**
 * Runs `work` until it ends, `signal` fires or `timeout` milliseconds pass. It rejects at once even if the work, such as
 * a handler in this process, takes no notice of the controller that it is given.
 */
export async function withDeadline<Result>(
  label: string,
  timeout: number,
  signal: AbortSignal | undefined,
  work: (controller: AbortController) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const stopped = new Promise<never>((_, reject) => {
    controller.signal.addEventListener("abort", () => reject(controller.signal.reason));
  });
  const stop = () => controller.abort(signal?.reason);
  const expire = () => controller.abort(new DOMException(`${label} took more than ${timeout} ms.`, "TimeoutError"));
  signal?.addEventListener("abort", stop);
  const timer = timeout > 0 ? setTimeout(expire, timeout) : undefined;
  try {
    return await Promise.race([stopped, work(controller)]);
  } catch (error) {
    // This lets go of a body that was left unread.
    controller.abort(error);
    throw error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", stop);
  }
}
