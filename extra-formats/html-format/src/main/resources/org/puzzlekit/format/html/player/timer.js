import { button } from "./dom.js";

/** A clock that is also its own pause button. It stands still while the page is out of sight. */
export class Timer {
  running = false;

  /**
   * @param {number} seconds
   * @param {(seconds: number) => void} onTick
   */
  constructor(seconds, onTick) {
    this.seconds = seconds;
    this.element = button("", () => this.run(!this.running), { class: "timer" });
    this.ticker = setInterval(() => {
      if (this.running && !document.hidden) {
        onTick(++this.seconds);
        this.show();
      }
    }, 1000);
    this.show();
  }

  /** @param {boolean} running */
  run(running) {
    this.running = running;
    this.show();
  }

  show() {
    const [hours, minutes, seconds] = [this.seconds / 3600, (this.seconds / 60) % 60, this.seconds % 60].map(
      Math.floor,
    );
    const start = hours > 0 ? `${hours}:${String(minutes).padStart(2, "0")}` : minutes;
    this.element.textContent = `${start}:${String(seconds).padStart(2, "0")}`;
    this.element.classList.toggle("running", this.running);
    this.element.title = this.running ? "Pause the timer" : "Start the timer";
  }

  dispose() {
    clearInterval(this.ticker);
  }
}
