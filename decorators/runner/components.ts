/** Which of the app's components have rendered, by the counters that the build put into them. */
class Components {
  private readonly latest = new Set<string>();
  private readonly shared = new Set<string>();

  add(counter: string): void {
    this.latest.add(counter);
  }

  /** What has rendered while modules were imported does not render again, and any later story may show it. */
  keepForAll(): void {
    for (const counter of this.take()) this.shared.add(counter);
  }

  /** Those since the last call, and those that count for all. */
  take(): string[] {
    const counters = [...this.shared, ...this.latest];
    this.latest.clear();
    return counters;
  }
}

export const components = new Components();
