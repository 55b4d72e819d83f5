import { attempt } from "./attempt.ts";
import { unpack } from "./codes.ts";

/** The runtime's own spelling of each zone that has been asked about, by its name in lower case. Empty if it has none. */
const knownZones = new Map<string, string>();

/** Places that have two names. A runtime lists only one of them, and runtimes differ in which. */
const PLACES = /* @__PURE__ */ [
  "Africa/:Asmara,Asmera,Timbuktu",
  "America/:Argentina/Buenos_Aires,Argentina/Catamarca,Argentina/ComodRivadavia,Argentina/Cordoba",
  "America/:Argentina/Jujuy,Argentina/Mendoza,Atikokan,Atka,Buenos_Aires,Catamarca,Coral_Harbour,Cordoba",
  "America/:Ensenada,Fort_Wayne,Godthab,Indiana/Indianapolis,Indianapolis,Jujuy,Kentucky/Louisville,Knox_IN",
  "America/:Louisville,Mendoza,Montreal,Nipigon,Nuuk,Pangnirtung,Porto_Acre,Rainy_River,Rosario,Santa_Isabel",
  "America/:Shiprock,Thunder_Bay,Virgin,Yellowknife",
  "Antarctica/:South_Pole",
  "Asia/:Ashkhabad,Calcutta,Choibalsan,Chongqing,Chungking,Dacca,Harbin,Ho_Chi_Minh,Istanbul,Kashgar",
  "Asia/:Kathmandu,Katmandu,Kolkata,Macao,Rangoon,Saigon,Tel_Aviv,Thimbu,Ujung_Pandang,Ulan_Bator,Yangon",
  "Atlantic/:Faeroe,Faroe,Jan_Mayen",
  "Australia/:ACT,Canberra,Currie,LHI,NSW,North,Queensland,South,Tasmania,Victoria,West,Yancowinna",
  "Brazil/:Acre,DeNoronha,East,West",
  "Canada/:Atlantic,Central,Eastern,Mountain,Newfoundland,Pacific,Saskatchewan,Yukon",
  "Chile/:Continental,EasterIsland",
  "Europe/:Belfast,Kiev,Kyiv,Nicosia,Tiraspol,Uzhgorod,Zaporozhye",
  "Mexico/:BajaNorte,BajaSur,General",
  "Pacific/:Chuuk,Enderbury,Johnston,Kanton,Pohnpei,Ponape,Samoa,Truk,Yap",
].join(" ");

let listedZones: ReadonlySet<string> | undefined;

/** How many more unknown names Intl is asked about. Until then, a place that was renamed after this list is found too. */
let missesLeft = 500;

// Asking Intl takes tens of microseconds, so it is asked only about names of the database's form: a place in a
// continent or an ocean, or one of the closed set of older names. That also leaves out Java's abbreviations, which
// mislead (BST is Bangladesh), and the SystemV names that IANA dropped.
const place =
  /^(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Brazil|Canada|Chile|Europe|Indian|Mexico|Pacific)\/[a-z_/-]{3,48}$/i;
const olderName =
  /^(?:Etc\/GMT[+-]\d\d?|(?:Etc\/)?(?:GMT(?:[+-]?0)?|Greenwich|UCT|UTC|Universal|Zulu)|US\/(?:Alaska|Aleutian|Arizona|Central|East-Indiana|Eastern|Hawaii|Indiana-Starke|Michigan|Mountain|Pacific(?:-New)?|Samoa)|[CEMW]ET|[EHM]ST|[CEMP]ST[5-8][CEMP]DT|PRC|RO[CK]|GB(?:-Eire)?|NZ(?:-CHAT)?|W-SU|Cuba|Egypt|Eire|Factory|Hongkong|Iceland|Iran|Israel|Jamaica|Japan|Kwajalein|Libya|Navajo|Poland|Portugal|Singapore|Turkey)$/i;

function resolveZone(text: string): string | undefined {
  listedZones ??= new Set([...Intl.supportedValuesOf("timeZone"), ...unpack(PLACES)]);
  const isUnlisted = place.test(text) && !listedZones.has(text);
  if (isUnlisted && missesLeft === 0) return undefined;
  const zone = attempt(() => new Intl.DateTimeFormat("en", { timeZone: text }).resolvedOptions().timeZone);
  if (isUnlisted && zone === undefined) missesLeft--;
  knownZones.set(text.toLowerCase(), zone ?? "");
  return zone;
}

/** A name in the IANA time zone database, as the runtime's `Intl` knows it. */
export function isTimeZone(text: string): boolean {
  // Intl also takes any letter case, which the database's other readers do not.
  if (!(place.test(text) || olderName.test(text)) || /(?:^|\/)[^A-Z]/.test(text)) return false;
  if (text.length === 3 && text !== text.toUpperCase()) return false;
  const lowerCase = text.toLowerCase();
  const timeZone = knownZones.get(lowerCase) ?? resolveZone(text);
  if (!timeZone) return false;
  return timeZone === text || timeZone.toLowerCase() !== lowerCase;
}
