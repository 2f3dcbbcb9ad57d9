// What the name of a column says about it, in the languages that tables are most often written in. The patterns are
// matched against its words in lower case, without accents: "dateOfBirth" is "date of birth".
import { splitWords } from '../split-words.ts';

const PATTERNS = {
  email: /e ?mail|\bmail\b|courriel|correo|\be ?post|sahkoposti|почта|邮箱|邮件|メール|이메일/,
  phone:
    /phone|\btel\b|telef|telnr|\btlf|mobi[el]|\bcell|\bfax|handy|rufnummer|portable|celular|movil|\bgsm|puhelin|телефон|电话|手机|電話|携帯|전화|هاتف/,
  birth:
    /birth|\bdob\b|\bd o b\b|\bborn\b|\bbday|\bgeb\b|geburt|geboren|geboorte|naissance|\bnee? le\b|nacimiento|nascita|nascimento|fodelse|fodsel|urodzenia|narozeni|syntyma|dogum|рождения|出生|生日|生年月日|생년월일/,
  date: /date\b|\bdat[ae]\b|datum|dato\b|fecha|tarih|дата|日期|日付/,
  online: /\b(?:ip|mac|url|web|website|user|login|file|host|domain)\b|^(?:user|file|host)name$/,
  address:
    /add?ress|\baddr|street|\b(?:city|town|suburb|locality|county|state|province|region|country|zip|zipcode|apt|house)\b|post ?(?:al|code|nummer|nr|leitzahl)|anschrift|strasse|hausn|\b(?:plz|ort|wohnort|stadt|land|rue|ville|commune|pays|cp|calle|ciudad|localidad|municipio|provincia|pais|via|citta|comune|cap|rua|morada|cidade|bairro|cep|plaats|stad|gata|ulica|ulice|miasto|mesto|psc|sehir)\b|direccion|domicilio|poblacion|indirizzo|endereco|straat|huisn|woonplaats|postort|poststed|pocztowy|osoite|kaupunki|\badres|адрес|улица|город|индекс|地址|城市|邮编|住所|郵便番号|都道府県|市区町村|주소|عنوان/,
  id: /\b(?:id|uuid|guid|ssn|nhs|npi|ein|vat|sku|isbn|issn|ean|upc|gtin|mpn|doi|orcid|iban|barcode|serial|passport|siren|siret|dni|nif|cpf|cnpj|bsn|pesel|mrn|инн|снилс)\b|identifi|social security|codice fiscale|(?:kunden|mitglieds|personal|steuer|artikel|person|klant)(?:nummer|nr)|(?:customer|member|patient|employee|student|account|tax|licen[cs]e|registration|insurance|part) (?:number|no|nr)\b|身份证/,
  organisation:
    /compan(?:y|ies)|organi[sz]a|\borg\b|business|employer|institution|supplier|vendor|restaurant|school|\b(?:firm|account|store|shop)\b|firma|firmen|unternehmen|arbeitgeber|societe|entreprise|employeur|raison sociale|empresa|razon social|razao social|azienda|ragione sociale|bedrijf|werkgever|foretag|компания|организация|公司|会社|회사/,
  title: /^(?:title|titel|titre|titulo|titolo)$/,
  sex: /\b(?:sex[eo]?|gender|geschlecht|genero|sesso|geslacht|пол)\b|性别|性別/,
  givenName:
    /^(?:(?:first|given|fore|christian|f) ?(?:names?|nm)|first|given|vornamen?|prenoms?|nombres?|nome|primeiro nome|voornaam|forna[mv]n|imie|jmeno|etunimi|adi?|имя|名|이름)$/,
  /** Any other part of a person's name, or all of it. */
  personalName:
    /^(?:(?:last|family|sur|middle|maiden|second|full|l|m) ?(?:names?|nm)|names?|last|middle(?: initial)?|(?:name )?suffix|nachname|familienname|zuname|nom(?: de famille| complet)?|(?:primer |segundo )?apellidos?|nombre (?:completo|y apellidos)|cognome|nome completo|sobrenome|apelido|naam|achternaam|tussenvoegsel|(?:efter|etter)?na[mv]n|nazwisko|imie i nazwisko|prijmeni|sukunimi|nimi|soyadi?|ad soyad|isim|фамилия|отчество|фио|姓|姓名|氏名|名前|성|성명|الاسم)$/,
  /** The name of anything else. */
  otherName:
    /name\b|\b(?:nom|nombre|nome|naam|nazwa|product|produkt|produit|producto|prodotto|bezeichnung)\b|название|наименование|名称|商品名|品名/,
};

/** Words that say whose name it is, as in "Billing First Name". Alone, such a word also heads a name. */
const WHOSE_NAME =
  /\b(?:customer|client|contact|person|patient|employee|member|student|donor|owner|billing|shipping|kunde|cliente|klant)s?\b/g;

export type HeaderHint = keyof typeof PATTERNS;

export interface Header {
  says(hint: HeaderHint): boolean;
  /** The words that say whose name it is, if any. */
  readonly whose: string;
}

export function readHeader(header: string): Header {
  const spaced = header.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').replace(/\d+/g, ' ');
  const text = splitWords(spaced).join(' ');
  const whose = text.match(WHOSE_NAME)?.join(' ') ?? '';
  const part = text.replace(WHOSE_NAME, '').trim() || (whose && 'name');
  return {
    says: (hint) => PATTERNS[hint].test(hint === 'givenName' || hint === 'personalName' ? part : text),
    whose,
  };
}
