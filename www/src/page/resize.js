// For the page around our iframes: gives each the height that it reports.

const frames = () => [...document.querySelectorAll("iframe")];

addEventListener("message", ({ data, source }) => {
  if (data?.type !== "real-radical:height" || !Number.isFinite(data.height)) return;
  const frame = frames().find(({ contentWindow }) => contentWindow === source);
  if (frame) Object.assign(frame.style, { boxSizing: "content-box", height: `${data.height}px` });
});

// A frame may have reported before this script ran.
for (const frame of frames().filter(({ src }) => src.includes("embed.html"))) {
  frame.contentWindow?.postMessage({ type: "real-radical:measure" }, "*");
}
