import { t } from "../common/text.js";

/** How long one DWG or PDF may take. Libraries read those, and a damaged file can hang them. */
export const PATIENCE_SECONDS = 60;

export const PAGE_LABELS = {
  needsScript: t(
    "If nothing more appears, save this file and open it in a recent Chrome, Edge, Firefox or Safari. A mail program's preview cannot run it.",
    "Якщо більше нічого не з'являється, збережіть цей файл і відкрийте його у свіжій версії Chrome, Edge, Firefox або Safari. У вікні перегляду пошти він не працює.",
  ),
  checker: t("Check drawings", "Перевірка"),
  calculators: t("Calculators", "Калькулятори"),

  headline: t("Check a drawing before it reaches the shop", "Перевірте кресленик, доки він не пішов у цех"),
  lead: t(
    "Each fault is marked on the sheet, with what to draw instead.",
    "Кожне порушення буде позначено на аркуші, з підказкою, що проставити натомість.",
  ),
  drop: t("Drop drawings or a folder here", "Перетягніть сюди кресленики або теку"),
  dropNow: t("Let go to check", "Відпустіть, щоб перевірити"),
  chooseFiles: t("Choose files", "Вибрати файли"),
  addFiles: t("Add a parts list or a sheet", "Додати специфікацію чи аркуш"),
  chooseFolder: t("Choose a folder", "Вибрати теку"),
  sample: t("Try a sample", "Спробувати на зразку"),
  formats: t(
    "PDF, DWG, DXF, KOMPAS (CDW, SPW), QIF, XLSX, CSV, JSON, XML. Add the parts list along with its drawing.",
    "PDF, DWG, DXF, КОМПАС (CDW, SPW), QIF, XLSX, CSV, JSON, XML. Специфікацію додавайте разом із креслеником.",
  ),
  privacy: t(
    "Your drawings stay on this computer. The page sends nothing, and works without the internet.",
    "Кресленики лишаються на цьому комп'ютері. Сторінка нічого не надсилає і працює без інтернету.",
  ),
  joints: t("Joints", "З'єднання"),
  jointsNote: t(
    "Taper pins, conical press fits and rope clamps: interference, tolerances and roughness.",
    "Конічні штифти, конічні посадки з натягом і затискачі канатів: натяг, допуски, шорсткість.",
  ),
  callouts: t("Callouts", "Позначення"),
  calloutsNote: t(
    "Tolerance classes, fits and their deviations against ISO 286, and roughness values.",
    "Поля допусків, посадки та їхні відхилення за ISO 286, значення шорсткості.",
  ),
  limits: t("Not checked", "Не перевіряється"),
  limitsNote: t(
    "Scans, text drawn as lines, and the design itself. The report says what it could not check.",
    "Скани, текст у кривих і сама конструкція. У звіті сказано, чого не вдалося перевірити.",
  ),
  plantSettings: t("This page holds your plant's settings.", "Ця сторінка містить налаштування вашого підприємства."),
  ownRules: t("Own rules", "Власних правил"),
  severities: t("Severities set", "Заданих рівнів"),
  waivers: t("Waivers", "Дозволів на відхилення"),
  licences: t("Licences", "Ліцензії"),

  checking: t("Checking", "Перевірка"),
  drawing: t("Drawing the sheets", "Побудова аркушів"),
  cancel: t("Stop", "Зупинити"),
  together: t("These files are one drawing", "Ці файли є одним креслеником"),
  save: t("Save:", "Зберегти:"),
  html: t("HTML report", "Звіт HTML"),
  csv: t("CSV table", "Таблиця CSV"),
  pdf: t("Marked PDF", "PDF із позначками"),
  noDrawing: t("No drawing was found among these files.", "Серед цих файлів креслеників не знайдено."),
  failed: t("That did not work:", "Не вдалося:"),
  stopped: t("the checker stopped, perhaps for want of memory", "перевірка обірвалася, можливо, через брак пам'яті"),
  tooSlow: t(
    `it took over ${PATIENCE_SECONDS} s and was given up; the file may be damaged`,
    `обробку припинено, бо вона тривала понад ${PATIENCE_SECONDS} с; можливо, файл пошкоджено`,
  ),
  fileGone: t(
    "the file cannot be opened, or has changed since it was chosen; choose it again",
    "файл не відкривається або змінився відтоді, як його вибрано; виберіть його ще раз",
  ),

  units: t("Units", "Одиниці"),
  moreValues: t("More values", "Інші значення"),
  example: t("Fill in an example", "Заповнити прикладом"),
  clear: t("Clear", "Очистити"),
  asDrawn: t("Write values as on a drawing.", "Пишіть значення, як на кресленику."),
  fillIn: t("Fill in the form, and the callouts appear here.", "Заповніть форму, і тут з'являться позначення."),
};

export type PageLabel = keyof typeof PAGE_LABELS;
