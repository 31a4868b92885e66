// Withdrawn standards and their successors. ISO's are from its catalogue of June 2025; the rest from public lists.

export type Region = "international" | "Germany" | "Russia";

/** A name with a year stands for that edition alone, and one without for every edition. */
type Row = readonly [withdrawn: string, successor?: string];

export const SUPERSEDED: Readonly<Record<Region, readonly Row[]>> = {
  international: [
    ["ISO 1302", "ISO 21920-1:2021"],
    ["ISO 2768:1973", "ISO 2768-1:1989, ISO 2768-2:1989"],
    ["ISO 2768-2", "ISO 22081:2021"],
    ["ISO 1947"],
    ["ISO 4287", "ISO 21920-2:2021"],
    ["ISO 4288", "ISO 21920-3:2021"],
    ["ISO 468"],
    ["ISO 406", "ISO 129-1:2004, ISO 14405-2:2011"],
    ["ISO 129:1985", "ISO 129-1:2004"],
    ["ISO 128:1982", "ISO 128-…"],
    ["ISO 1829", "ISO 286-1:2010"],
    ["ISO 10578", "ISO 1101:2012"],
    ["ISO 5166"],
    ["ISO 8062:1994", "ISO 8062-1:2007, ISO/TS 8062-2:2013, ISO 8062-3:2007"],
    ["ISO 286-1:1988", "ISO 286-1:2010"],
    ["ISO 286-2:1988", "ISO 286-2:2010"],
    ["ISO 1101:2012", "ISO 1101:2017"],
    ["ISO 8015:1985", "ISO 8015:2011"],
    ["ISO 13715:2000", "ISO 13715:2017"],
    ["ISO 5459:2011", "ISO 5459:2024"],
    ["ISO 3040:2009", "ISO 3040:2016"],
    ["ISO 13920:1996", "ISO 13920:2023"],
  ],
  Germany: [
    ["DIN 1", "DIN EN 22339 (ISO 2339)"],
    ["DIN 7977", "DIN EN 28737 (ISO 8737)"],
    ["DIN 7168", "ISO 2768-1"],
    ["DIN 931", "ISO 4014"],
    ["DIN 934", "ISO 4032"],
    ["DIN 439", "ISO 4035"],
  ],
  Russia: [
    ["GOST 25347-82", "GOST 25347-2013"],
    ["GOST 25346-89", "GOST 25346-2013"],
    ["GOST 2.307-68", "GOST 2.307-2011"],
    ["GOST 2.308-79", "GOST 2.308-2011"],
    ["GOST 25670-83", "GOST 30893.1-2002"],
    ["GOST 16093-81", "GOST 16093-2004"],
    ["GOST 8724-81", "GOST 8724-2002"],
    ["GOST 24705-81", "GOST 24705-2004"],
    ["GOST 1050-88", "GOST 1050-2013"],
    ["GOST 4543-71", "GOST 4543-2016"],
    ["GOST 380-94", "GOST 380-2005"],
    ["GOST 5632-72", "GOST 5632-2014"],
    ["GOST 2590-88", "GOST 2590-2006"],
    ["GOST 19903-74", "GOST 19903-2015"],
    ["GOST 2789-59", "GOST 2789-73"],
    ["GOST 2.316-68", "GOST 2.316-2008"],
    ["GOST 2.305-68", "GOST 2.305-2008"],
    ["GOST 9150-81", "GOST 9150-2002"],
    ["GOST 13755-81", "GOST 13755-2015"],
    ["GOST 14959-79", "GOST 14959-2016"],
    ["GOST 19281-89", "GOST 19281-2014"],
  ],
};
