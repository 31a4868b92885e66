import { type Text, t } from "../common/text.js";

const CAUSES: Readonly<Record<string, Text>> = {
  ENOENT: t("no such file or folder", "немає такого файлу чи теки"),
  ENOTDIR: t("a part of the path is not a folder", "частина шляху не є текою"),
  EISDIR: t("it is a folder", "це тека"),
  EACCES: t("permission denied", "немає прав доступу"),
  EPERM: t("permission denied", "немає прав доступу"),
  EROFS: t("the disk is read-only", "диск доступний лише для читання"),
  EBUSY: t("another program has it open", "його відкрито в іншій програмі"),
  ELOOP: t("its links lead round in a circle", "його посилання утворюють коло"),
  ENOSPC: t("the disk is full", "на диску немає місця"),
  ENAMETOOLONG: t("the name is too long", "ім'я задовге"),
};

/** What the system said, in words. */
export function systemCause(error: unknown): Text {
  const { code = "unknown" } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? t(`system error ${code}`, `системна помилка ${code}`);
}
