// The same for the entries of a browser. Each function is sent to the page as text.

/** Each throws, or gives `false`, for a number that is not taken. */
export const BROWSER_TRIALS = {
  'Number#toLocaleString': (n, option) => (1.5).toLocaleString('en', { [option]: n }),
  'BigInt#toLocaleString': (n, option) => 1n.toLocaleString('en', { [option]: n }),
  'Intl.NumberFormat': (n, option) => new Intl.NumberFormat('en', { [option]: n }),
  Float16Array: (n) => new Float16Array(n),
  'WindowOrWorkerGlobalScope#setTimeout': (n) => window.waits(n, setTimeout),
  'WindowOrWorkerGlobalScope#setInterval': (n) => window.waits(n, setInterval),
  Response: (n) => new Response(null, { status: n }),
  'Response.json': (n) => Response.json(1, { status: n }),
  'Response.redirect': (n) => Response.redirect('/', n),
  'WebSocket#close': (n) => new WebSocket(`ws://${location.host}/`).close(n),
  'HTMLMediaElement#volume': (n) => (new Audio().volume = n),
  'HTMLMediaElement#currentTime': (n) => (new Audio().currentTime = n),
  'HTMLProgressElement#value': (n) => (document.createElement('progress').value = n),
  'AudioParam#setValueAtTime': (n) => window.gain().setValueAtTime(1, n),
  'AudioParam#linearRampToValueAtTime': (n) => window.gain().linearRampToValueAtTime(1, n),
  'CanvasPath#arc': (n) => window.pen().arc(0, 0, n, 0, 1),
  'CanvasPath#arcTo': (n) => window.pen().arcTo(0, 0, 1, 1, n),
  'CanvasPath#roundRect': (n) => window.pen().roundRect(0, 0, 1, 1, n),
  'CanvasPath#ellipse': (n, at) => window.pen().ellipse(...[0, 0, 1, 1, 0, 0, 1].with(at, n)),
  'CanvasFillStrokeStyles#createRadialGradient': (n, at) =>
    window.pen().createRadialGradient(...[0, 0, 1, 0, 0, 2].with(at, n)),
  'CanvasGradient#addColorStop': (n) =>
    window.pen().createLinearGradient(0, 0, 1, 1).addColorStop(n, 'red'),
  'CanvasCompositing#globalAlpha': (n) =>
    Object.assign(window.pen(), { globalAlpha: 0.25 }, { globalAlpha: n }).globalAlpha !== 0.25,
};

/** What the trials share. */
export function preparePage() {
  window.pen = () => {
    const pen = document.createElement('canvas').getContext('2d');
    pen.moveTo(5, 5);
    return pen;
  };
  window.gain = () => new OfflineAudioContext(1, 1, 8000).createGain().gain;
  // Timers fire in the order of their times, so one that is due at once comes before one of 50 ms.
  window.waits = async (delay, start) => {
    let hasFired = false;
    const timer = start(() => (hasFired = true), delay);
    await new Promise((resolve) => setTimeout(resolve, 50));
    clearTimeout(timer);
    return delay > 50 ? !hasFired : delay <= 50 && hasFired;
  };
}

/** For each result: what the real property gives at the ends that a test can bring about. */
export async function resultsInPage() {
  const lengths = (select) =>
    [0, 3].map((count) => {
      const parent = document.createElement('div');
      parent.innerHTML = '<p></p>'.repeat(count);
      return select(parent).length;
    });
  const volumes = (tag) =>
    [0, 1].map((volume) => Object.assign(document.createElement(tag), { volume }).volume);
  const request = new XMLHttpRequest();
  const unsent = request.status;
  request.open('GET', '/highest-status', false);
  request.send();
  return {
    'Blob#size': [new Blob().size, new Blob(['abc']).size],
    'File#size': [new File([], 'a').size, new File(['abc'], 'a').size],
    'Response#status': [Response.error().status, (await fetch('/highest-status')).status],
    'XMLHttpRequest#status': [unsent, request.status],
    'CloseEvent#code': [65_536, -1].map((code) => new CloseEvent('close', { code }).code),
    'HTMLMediaElement#volume': volumes('audio'),
    'HTMLAudioElement#volume': volumes('audio'),
    'HTMLVideoElement#volume': volumes('video'),
    'NodeList#length': lengths((parent) => parent.childNodes),
    'NodeListOf#length': lengths((parent) => parent.querySelectorAll('p')),
    'HTMLCollection#length': lengths((parent) => parent.children),
    'HTMLCollectionOf#length': lengths((parent) => parent.getElementsByTagName('p')),
    'FileList#length': [new DataTransfer().files.length],
  };
}
