// The calculators as forms. A field goes by the name of the calculator's parameter.
import { type Text, t } from "../common/text.js";

export interface Field {
  label: Text;
  /** How to write it, or what stands in for it. */
  hint?: Text;
  choices?: Readonly<Record<string, Text>>;
}

export interface Form {
  title: Text;
  summary: Text;
  main: Readonly<Record<string, Field>>;
  more: Readonly<Record<string, Field>>;
  /** In millimetres. */
  example: Readonly<Record<string, string>>;
}

const same = (text: string): Text => t(text, text);
const field = (en: string, uk: string, hint?: Text): Field => ({ label: t(en, uk), hint });
const suchAs = (en: string, uk = en): Text => t(`such as ${en}`, `наприклад, ${uk}`);
const byDefault = (en: string, uk = en): Text => t(`if empty: ${en}`, `якщо порожньо: ${uk}`);

const taperPin: Form = {
  title: t("Taper pin", "Конічний штифт"),
  summary: t("The hole, the interference and the protrusion for a pin.", "Отвір, натяг і виступання для штифта."),
  main: {
    diameter: field("Pin diameter d", "Діаметр штифта d", suchAs("10")),
    length: field("Pin length", "Довжина штифта", suchAs("70")),
    standard: field("Standard", "Стандарт", byDefault("GOST 9465-79", "ГОСТ 9465-79")),
    interference: field(
      "Interference on the diameter",
      "Діаметральний натяг",
      byDefault("the largest of H7/m6", "найбільший за H7/m6"),
    ),
  },
  more: {
    pin: field(
      "Designation, for size and standard",
      "Позначення замість розмірів і стандарту",
      suchAs("10x70 GOST 9465-79", "10x70 ГОСТ 9465-79"),
    ),
    "accuracy-class": field("Accuracy class, A or B", "Клас точності, A або B", byDefault("B for GOST", "B для ГОСТ")),
    taper: field("Taper", "Конусність", byDefault("the standard's", "за стандартом")),
    "pin-angle-tolerance": field(
      "Pin's slope tolerance γ",
      "Допуск кута ухилу штифта γ",
      byDefault("left out", "не враховано"),
    ),
    "hole-angle-tolerance": field(
      "Hole's slope tolerance β",
      "Допуск кута ухилу отвору β",
      byDefault("the standard reamer's", "як у стандартної розгортки"),
    ),
    "hole-length": field("Working length of the hole L", "Робоча довжина отвору L", byDefault("4d")),
    runout: field("Reamer's runout k", "Вихід розгортки k", byDefault("0.5d", "0,5d")),
    "bottom-gap": field("Gap under the pin δ", "Зазор під штифтом δ", byDefault("0.1k", "0,1k")),
    recess: field("Recess e", "Заглиблення e", byDefault("the neck and one pitch", "пасок і один крок різі")),
    "protrusion-tolerance": field("Tolerance on the protrusion, ±", "Допуск виступання, ±", byDefault("2 mm", "2 мм")),
    "nut-seat": field(
      "Nut's seat f",
      "Місце під гайку f",
      byDefault("one pitch, at least 1 mm", "один крок різі, від 1 мм"),
    ),
  },
  example: { diameter: "10", length: "70" },
};

const SHAFT_BASIS = t("shaft basis", "система вала");
const HOLE_BASIS = t("hole basis", "система отвору");

const coneFit: Form = {
  title: t("Conical fit", "Конічна посадка"),
  summary: t(
    "The limits of a shaft's and a hub's cones for a press fit.",
    "Граничні розміри конусів вала й маточини для посадки з натягом.",
  ),
  main: {
    taper: field("Taper K", "Конусність K", suchAs("1:50")),
    interference: field("Interference Δ", "Натяг Δ", suchAs("35 µm", "35 мкм")),
    length: field("Length of engagement l", "Довжина з'єднання l", suchAs("50")),
    "small-diameter": field("Hub's small diameter d", "Менший діаметр маточини d", suchAs("30")),
    "large-diameter": field("Shaft's large diameter D", "Більший діаметр вала D", byDefault("d + K·L")),
    "base-distance": field(
      "Base distance C",
      "Базова відстань C",
      t("to get it as a callout", "щоб отримати її позначення"),
    ),
  },
  more: {
    span: field("Span between the bases L", "Відстань між основами L", byDefault("(D − d)/K")),
    variant: {
      ...field("Variant to draw", "Варіант для кресленика", byDefault(SHAFT_BASIS.en, SHAFT_BASIS.uk)),
      choices: { "3a": SHAFT_BASIS, "4a": HOLE_BASIS, "5a": t("symmetric", "симетричний") },
    },
    "angle-tolerance": field(
      "Chosen cone's angle tolerance t",
      "Допуск кута основного конуса t",
      byDefault("0.82 Δα", "0,82 Δα"),
    ),
    "diameter-tolerance": field(
      "Chosen cone's diameter tolerance T",
      "Допуск діаметра основного конуса T",
      byDefault("0.66 Δ·L/l", "0,66 Δ·L/l"),
    ),
    system: { ...field("Table of fits", "Таблиця посадок"), choices: { shaft: SHAFT_BASIS, hole: HOLE_BASIS } },
    interferences: field(
      "Interferences of that table",
      "Натяги для цієї таблиці",
      suchAs("25; 35; 50 µm", "25; 35; 50 мкм"),
    ),
  },
  example: {
    taper: "1:50",
    interference: "35 µm",
    length: "50",
    "small-diameter": "30",
    "large-diameter": "31.3",
    "base-distance": "15",
  },
};

const ropeClamp: Form = {
  title: t("Rope clamp", "Затискач каната"),
  summary: t(
    "The fit of the pin in its bushing, and the pin's stress.",
    "Посадка пальця у втулці й напруження в пальці.",
  ),
  main: {
    diameter: field("Pin diameter d", "Діаметр пальця d", suchAs("12")),
    "outer-diameter": field("Bushing's outer diameter D", "Зовнішній діаметр втулки D", byDefault("2d")),
    "rope-diameter": field("Rope diameter dₖ", "Діаметр каната dₖ", byDefault("d/2")),
    "lever-arm": field("Lever arm lₚ", "Плече lₚ", byDefault("4dₖ")),
    tension: field("Rope tension F, N", "Натяг каната F, Н", byDefault("the rope's limit", "граничний для каната")),
    fit: field("Fit", "Посадка", byDefault("the first that is enough", "перша достатня")),
  },
  more: {
    "clamp-factor": field("Clamping force over F", "Відношення сили затягування до F", byDefault("4")),
    roughness: field("Roughness of the bushing's face", "Шорсткість торця втулки", byDefault("Ra 3.2", "Ra 3,2")),
    "wire-strength": field("Wire strength, MPa", "Міцність дроту, МПа", byDefault("2160")),
    "safety-factor": field("Rope's safety factor", "Коефіцієнт запасу каната", byDefault("5")),
    "wire-area": field("Area of all wires A", "Площа перерізу всіх дротів A", byDefault("0.3925 dₖ²", "0,3925 dₖ²")),
    thread: field("Pin's thread", "Різь пальця", byDefault("the coarse thread of d", "з великим кроком, за d")),
    "free-length": field(
      "Pin's free length L",
      "Вільна довжина пальця L",
      t("for the stress with no gap", "для напруження без зазора"),
    ),
    "allowable-stress": field("Pin's allowable stress, MPa", "Допустиме напруження пальця, МПа"),
  },
  example: { diameter: "12", "outer-diameter": "24", "rope-diameter": "5.8", "lever-arm": "12", tension: "2988" },
};

const fit: Form = {
  title: t("Limits and fits", "Допуски й посадки"),
  summary: t("Deviations and clearances by ISO 286.", "Відхилення й зазори за ISO 286."),
  main: {
    callout: field("Size with its class or fit", "Розмір із полем допуску або посадкою", same("Ø40 H7/k6, 25h6")),
  },
  more: {},
  example: { callout: "Ø40 H7/k6" },
};

export const FORMS = { "taper-pin": taperPin, "cone-fit": coneFit, "rope-clamp": ropeClamp, fit };

export type CalculatorName = keyof typeof FORMS;

export const fieldsOf = ({ main, more }: Form): Readonly<Record<string, Field>> => ({ ...main, ...more });
