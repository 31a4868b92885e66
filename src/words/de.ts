import type { WordTable } from "./concepts.js";

export const de: WordTable = {
  pin:
    "*stift, *stifte, *stiften, *stifts, *stiftes, *stiftbohrung*, *stiftloch*, *stiftlöch*, *stiftüberstand, " +
    "*stiftverbindung*, *stiftsitz*, *stiftreibahle, verstift*",
  tapered: "keg, kegelstift*, kegelig*, konisch*, kegel, kegelbohrung*, kegelreib*",
  taperedHole: "kegelbohr*, kegelreib*",
  pinEnd: "ende, enden, spitze, fase*, einführ*, ansatz, kuppe*",
  otherPin:
    "auswerfer*, führungsstift*, zylinderstift*, zylindrisch*, *kerbstift*, spannstift*, passstift*, paßstift*, gewindestift*, spiral*",
  hole: "bohrg, *bohrung, *bohrungen, bohr, *loch, *loches, *löcher, *löchern",
  drill: "vorb, *bohren, *gebohrt, vorbohr*, vor dem reiben",
  ream: "reiben, aufreiben, ausreiben, nachreiben, fertigreiben, kegelreiben, *gerieben*, *reibahle*",
  counterbore: "*senkung*, *senken, *gesenkt",
  blind: "sackloch*, sacklöch*, sackbohrung*, grundloch*, grundlöch*, grundbohrung*, nicht durchbohren",
  through: "durchgang*, durchgehend*, durchbohren, durchgebohrt",
  protrusion: "*überstand*, übersteh*, vorsteh*, herausrag*, hervorsteh*",
  runout: "reibahlenauslauf",
  nut: "*mutter, *muttern",
  removal: "demont*, abzieh*, auszieh*, abdrück*, ziehen, ausbau*",
  takeOff: "",
  spares: "ersatzteil*, zubehör*, lose, beipack*, nicht montier*",
  contactCheck: "tragbild*, tuschier*, traganteil*",
  permanent: "unlösbar*, nicht lösbar*, nicht demontier*",
  renew: "neue*, erneuer*, nicht wiederverwend*",
  limit: "höchstens, mindestens, maximal, minimal, bis zu",

  interference: "überm, *übermaß, *übermaßes, überdeckung, *übermaße, *übermaßen",
  press:
    "*pressen, *gepresst, *pressverband*, *presssitz*, *pressung*, *schrumpf*, presspassung, einpress*, aufpress*, " +
    "druckölverb*, druckölverf*, druckölmontage, drucköl, hydraulisch, aufschub*, aufziehen, aufgezogen, " +
    "*pressverfahren, ölpress*",
  driving: "*treiben, *getrieben, einschlagen, eingeschlagen, weiter",
  radial: "radial*, je seite",
  axial: "axial*, in achsrichtung, in längsrichtung, längs*",
  diametral: "diametral*, durchmesserübermaß, im durchmesser",
  perLength: "pro mm, je mm, promille, prozent, des durchmessers, vom durchmesser",
  fineUnit: "hundertstel, tausendstel, my, mü",
  travel: "*weg, *weges, *wegs, aufschub*, *verschiebung, einschub*, einpresstiefe, aufpresstiefe",
  fit: "*passung, *passungen",

  taper:
    "kegel, kegels, kegelig*, konisch*, konus, kegelsitz*, kegelpress*, kegelverb*, *kegel, verjüngung, " +
    "kegelverh*, konussitz*, *konus, kegeln",
  coneNoun: "kegel",
  toolTaper: "morse*",
  straight: "zylindr*",
  shaft: "*welle, *wellen, wellenende*, wellenkegel*, wellensitz*, wellenzapfen*, außenkegel*, spindel*",
  hub:
    "*nabe, *naben, nabenbohrung*, nabenkegel*, *kupplung*, laufrad*, *scheibe, schwungrad*, innenkegel*, " +
    "propeller*, nabensitz*",
  wheel: "",
  large: "groß*",
  small: "klein*",
  slope: "neigung*, einstellwinkel, halb* kegelwinkel",
  engagement: "fügelänge, fugenlänge, eingriffslänge, traglänge, passlänge, sitzlänge",
  baseDistance: "basisabstand*, basismaß, bezugsabstand",
  inspect: "*prüf*, *lehre, *lehren, kontroll*",
  angle: "*winkel",

  rope:
    "*seil, *seils, *seile, *seiles, *seilklemm*, seilzug*, seildurchmesser, seilkraft, seilbefestigung*, " +
    "seilhalter*, seilendbefestigung*",
  clamp: "*klemm*, seilbefestigung*, seilhalter*, seilendbefestigung*",
  finger: "*bolzen, *bolzens",
  axle: "*achse, *stift, *zapfen",
  bushing: "*buchse, *buchsen, *hülse, *hülsen, buchsenbohrung",
  outer: "außen*",
  face: "stirn*, planfläche*",
  surface: "oberfläche*, fläche, flächen, *wand",
  tension: "*kraft, seilzug, zug, last",
  leverArm: "hebelarm",

  otherPart:
    "schmier*, ablass*, entlüft*, *bolzen, stopfbuchs*, *lager, *lagers, *lagern, lagersitz*, lagerbohrung*, lagerstelle*, *zahnrad*, *räder, kegelrad*, ritzel*, *dicht*, " +
    "*ring, *ringe, passfeder*, *schraube*, *nut, *nuten, teilfuge*, trennfläche*, teilfläche*, planfläche*, " +
    "stirnfläche*, flanschfläche*, auflagefläche*, kolben*, rotor*, öl*, gewinde, gewindebohrung*, fase*",
  remainder: "übrig*, sonstig*, ander*, restlich*, sonst",
  otherQuantity:
    "*spiel, *spalt, *zugabe, aufmaß, rundlauf*, planlauf*, ebenheit*, parallelität*, koaxial*, positionstol*, " +
    "*versatz, fluchtung*, bündig, versenkt, fase*, radius, radien, kante*, fühlerlehre, *schicht*, *dicke, " +
    "*abstand, teilung",
  notLength: "std, stunden, minuten, mal, umdrehung*, m",

  and: "und, sowie, u",
  sequel: "danach, dann, anschließend, aber",
  subordinate: "vor, nach dem, nach der, bevor",
  within: "in, im, mit, durch, an, am, auf, über, neben, zwischen, von, vom, aus",
  purpose: "für, f, zur aufnahme",
  negation: "kein, keine, keinen, ohne, nicht, statt",
  cancelled: "nicht zulässig, nicht verwenden, entfällt, entfallen",
  elsewhere:
    "siehe, tabelle, berechnung, datenblatt, *anleitung, *anweisung, *vorschrift, gemäß, laut, diagramm*, " +
    "festleg*",
  revision: "änd, änderung, änderungsindex",
  all: "alle, aller, jede*, sämtlich*",
  these: "diese*, deren, ihre*",
  filler:
    "muss, müssen, soll, sollen, beträgt, betragen, einhalten, sicherstellen, erforderlich*, montage, einbau*, " +
    "ausführen, gemeinsam, zusammen, *verbindung*",
  abbreviation: "nr, bohr, ca, bzw, gem",

  item: "pos, position*, teil",
  itemLabel: "pos",
  sizeNumber: "",
  pieces: "stk, stück, stck",
  crossReference: "hinweis, anm, tabelle, blatt, bild, punkt, klasse, form, anmerkung, pkt, ziff, ziffer",
  noteWord: "hinweis, anm, anmerkung, punkt, pkt, ziff, ziffer",
  scale: "maßstab",
  diameter: "*durchmesser",
  depth: "tief, *tiefe",
  roughness: "rauheit*, rautiefe, oberflächengüte, *rauheit*, *rauigkeit, mittenrauwert",
  finishClass: "klasse",
  generalTolerance: "allgemeintoleranz*, freimaßtoleranz*",
  inInches: "in zoll",
  inMillimetres: "in mm",

  positionColumn: "pos, pos-nr, position, nr, lfd nr, objekt",
  nameColumn: "benennung, bezeichnung, beschreibung",
  markColumn:
    "sachnummer, sachnummer/norm*, sachnummer/norm-kurzbezeichnung, teilenummer, zeichnungsnummer, bauteilnummer",
  quantityColumn: "menge, anzahl, anz, stück, stk, stückzahl",
  standardColumn: "norm, normbezeichnung, norm-kurzbezeichnung",
  lengthColumn: "länge",
  diameterColumn: "durchmesser",
  sizeColumn: "abmessung*, größe",
  zoneColumn: "feld, planquadrat",
  characteristicColumn: "merkmal-nr, merkmalsnummer, prüfmerkmal-nr",
  requirementColumn: "anforderung, forderung, merkmal, prüfmerkmal, maß, vorgabe",
  nominalColumn: "nennmaß, sollmaß, sollwert, soll",
  upperColumn: "oberes abmaß, obere toleranz, obere grenze, otg, ot",
  lowerColumn: "unteres abmaß, untere toleranz, untere grenze, utg, ut",
  toleranceColumn: "toleranz, passung",
  unitColumn: "einheit",
  remarkColumn: "bemerkung*, anmerkung*",
  numberLabel: "zeichnungsnummer, zeichnungs-nr, zeichn-nr, dokumentnummer, dokumenten-nr, zeichnung nr",
  titleLabel: "benennung, titel, bezeichnung",
  totalLabel: "summe, gesamt",
  massLabel: "gewicht, masse",
  partNumberLabel: "sachnummer, teilenummer, artikelnummer",
  revisionLabel: "änd, index, änderungsindex",
  materialLabel: "werkstoff",
  scaleLabel: "maßstab",
  stageLabel: "",
  blockLabel:
    "datum, bearb, gepr, gez, gezeichnet, geprüft, kontrolliert, norm, blatt, zust, änderung, erstellt durch, genehmigt von, dokumentenart",
  organisation: "gmbh, hochschule, universität",
  documentKind: "",
  classHeading: "*passung*, toleranz*, bohrung, welle",
  toleranceHeading: "",
  bookkeepingColumn: "datum, blatt, zeichnung, werkstoff",
  microns: "",
  centimetres: "",
  otherUnit: "grad",
  assemblyDrawing: "zusammenbauzeichnung, zusammenbau*, *baugruppe*, zsb, gesamtzeichnung",
  assemblyLabel: "zeichnung, baugruppe, sachnummer",
  anyTolerance: "*abweichung*, *abmaß*",
  unstated: "allgemein*, allg, alle maße, nicht angegeben*, nicht anders",
  freeSize: "freimaß*, ohne toleranz*, nicht toleriert*, untoleriert*",
  anySize: "maße, längenmaß*, linear",
  toleranceGrade: "fein, mittel, grob",
  geometricTolerance: "form und lage*, lagetoleranz*",
  assemblyCode: "zsb, zb",
  assemblyPrefix: "zsb, zb",
  productHeading: "stückliste, zusammenbauzeichnung",
  templateText:
    "benennung, bezeichnung, titel, ohne titel, unbenannt, zeichnungsnummer, zeichnungs-nr, sachnummer, teil",
  prompt: "hier, eingeben, eintragen",
  counted: "stk, stück",
  flatPart: "*scheibe*, dichtring*",
  standardPart: "teil, t",
  accuracyClass: "genauigkeitsklasse, klasse",
  materialName: "stahl, gusseisen, messing",
  roughnessBlock: "*rauh*",
  forReference: "hilfsmaß*, referenzmaß*, informationsmaß*, zur information",
  figureQualifier: "höchstens, mindestens, mind, maximal, minimal, bis, ca, etwa, oder besser",
  dimensions: "*maße, maßangabe*, maßeinheit*, abmessung*, einheit*, bemaßung*",
  millimetres: "mm",
  inches: "zoll",
  someDimensions: "klammer*, gewinde*, rohr*, tabelle*",
  documentSuffix: "zsb, stl, stückliste",
};
