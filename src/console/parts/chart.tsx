import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartDataset,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from "chart.js";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";

Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
Chart.register(CategoryScale, LinearScale, Legend, Tooltip);
Chart.defaults.font.family = "Inter, system-ui, sans-serif";
Chart.defaults.color = "#5b6b79";

export interface Series {
  readonly label: string;
  readonly tone: "good" | "bad";
  readonly values: readonly (number | null)[];
}

interface Props {
  /** For those who cannot see it. */
  readonly summary: string;
  /** Stacked bars, or a line of percentages. */
  readonly type: "bar" | "line";
  readonly labels: readonly string[];
  readonly series: readonly Series[];
  readonly format: (value: number) => string;
}

/** They differ in lightness too, for eyes that cannot tell the hues apart. */
const COLORS = { good: "#0f8a7e", bad: "#f4906f" };

function dataset({ label, tone, values }: Series, type: Props["type"]): ChartDataset<"bar" | "line"> {
  const common = { label, data: [...values], backgroundColor: COLORS[tone], borderColor: COLORS[tone] };
  return type === "bar"
    ? { ...common, borderRadius: 2, maxBarThickness: 28 }
    : { ...common, borderWidth: 2, pointRadius: 2, spanGaps: true, clip: false, cubicInterpolationMode: "monotone" };
}

export function TimeChart({ summary, type, labels, series, format }: Props): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (!canvas.current) return;
    const stacked = type === "bar";
    const chart = new Chart<"bar" | "line">(canvas.current, {
      type,
      data: { labels: [...labels], datasets: series.map((one) => dataset(one, type)) },
      options: {
        animation: false,
        maintainAspectRatio: false,
        interaction: { mode: "index", intersect: false },
        plugins: {
          legend: { display: stacked, position: "bottom", labels: { boxWidth: 10, boxHeight: 10 } },
          tooltip: { callbacks: { label: (item) => ` ${item.dataset.label}: ${format(item.parsed.y ?? 0)}` } },
        },
        scales: {
          x: { stacked, grid: { display: false }, ticks: { maxRotation: 0, autoSkipPadding: 24 } },
          y: {
            stacked,
            ...(!stacked && { suggestedMin: 80, max: 100 }),
            border: { display: false },
            grid: { color: "#edf1f4" },
            ticks: { maxTicksLimit: 5, precision: 0, callback: (value) => format(Number(value)) },
          },
        },
      },
    });
    return () => chart.destroy();
  }, [JSON.stringify([type, labels, series])]);
  return (
    <div class="chart">
      <canvas ref={canvas} role="img" aria-label={summary} />
    </div>
  );
}
