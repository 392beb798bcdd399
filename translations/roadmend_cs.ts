<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="cs">
<context>
    <name>AtomicFile</name>
    <message>
        <source>%1 could not be written: %2. Any earlier file is unchanged. Check that the folder exists, is writable and has free space.</source>
        <translation>Soubor %1 se nepodařilo zapsat: %2. Případný dřívější soubor zůstal beze změny. Ověřte, že složka existuje, lze do ní zapisovat a je v ní volné místo.</translation>
    </message>
</context>
<context>
    <name>Booklet</name>
    <message>
        <source>The PDF would have no pages. Choose at least one page that the plan has.</source>
        <translation>PDF by nemělo žádnou stránku. Vyberte alespoň jednu stránku, kterou plán má.</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Stránky</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Obsah</translation>
    </message>
    <message>
        <source>The PDF&apos;s bookmarks could not be made: %1.</source>
        <translation>Záložky PDF se nepodařilo vytvořit: %1.</translation>
    </message>
</context>
<context>
    <name>Cli</name>
    <message>
        <source>Also write each plan into this folder, as plan-1.json and so on.</source>
        <translation>Zapsat také každý plán do této složky jako plan-1.json a tak dále.</translation>
    </message>
    <message>
        <source>The largest number of crews (twice the scenario&apos;s).</source>
        <translation>Největší počet čet (dvojnásobek počtu ve scénáři).</translation>
    </message>
    <message>
        <source>Runs of each setting, with seeds counting up (10).</source>
        <translation>Počet běhů každého nastavení, s postupně rostoucím semínkem (10).</translation>
    </message>
    <message>
        <source>Values of alpha to sweep, with commas.</source>
        <translation>Zkoušené hodnoty alfa, oddělené čárkami.</translation>
    </message>
    <message>
        <source>Values of beta to sweep, with commas.</source>
        <translation>Zkoušené hodnoty beta, oddělené čárkami.</translation>
    </message>
    <message>
        <source>Numbers of iterations to sweep, with commas.</source>
        <translation>Zkoušené počty iterací, oddělené čárkami.</translation>
    </message>
    <message>
        <source>List only this many links (all).</source>
        <translation>Vypsat jen tolik úseků (všechny).</translation>
    </message>
    <message>
        <source>List the plans between the soonest finish and the fewest person-hours.</source>
        <translation>Vypíše plány mezi nejdřívějším dokončením a nejmenším počtem osobohodin.</translation>
    </message>
    <message>
        <source>Compare the plans for 1 to N crews.</source>
        <translation>Porovná plány pro 1 až N čet.</translation>
    </message>
    <message>
        <source>Repeat runs and sweep settings, for the paper&apos;s statistics.</source>
        <translation>Opakuje běhy a střídá nastavení, pro statistiky z článku.</translation>
    </message>
    <message>
        <source>Rank the links whose loss alone cuts off the most people.</source>
        <translation>Seřadí úseky, jejichž samotná ztráta odřízne nejvíce lidí.</translation>
    </message>
    <message>
        <source>--%1 needs a number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>--%1 vyžaduje číslo od %2 do %3, nikoli „%4“.</translation>
    </message>
    <message>
        <source>--%1 needs a whole number from %2 to %3, not &quot;%4&quot;.</source>
        <translation>--%1 vyžaduje celé číslo od %2 do %3, nikoli „%4“.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Upozornění: %1</translation>
    </message>
    <message>
        <source>A scenario, or one or more road files.</source>
        <translation>Scénář, nebo jeden či více souborů silnic.</translation>
    </message>
    <message>
        <source>Print the figures as JSON.</source>
        <translation>Vypsat údaje jako JSON.</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Souřadnicový systém</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Úseky</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>Uzly</translation>
    </message>
    <message>
        <source>Length, km</source>
        <translation>Délka, km</translation>
    </message>
    <message>
        <source>Driving time, h</source>
        <translation>Doba jízdy, h</translation>
    </message>
    <message>
        <source>Pieces before the event</source>
        <translation>Kusy sítě před událostí</translation>
    </message>
    <message>
        <source>Largest piece&apos;s share</source>
        <translation>Podíl největšího kusu</translation>
    </message>
    <message>
        <source>Gaps closed</source>
        <translation>Uzavřené mezery</translation>
    </message>
    <message>
        <source>Duplicates merged</source>
        <translation>Sloučené duplicity</translation>
    </message>
    <message>
        <source>Near misses</source>
        <translation>Těsné nedotahy</translation>
    </message>
    <message>
        <source>Suggested tolerance, m</source>
        <translation>Doporučená tolerance, m</translation>
    </message>
    <message>
        <source>Crews</source>
        <translation>Čety</translation>
    </message>
    <message>
        <source>Blocked links</source>
        <translation>Uzavřené úseky</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Části</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>People cut off</source>
        <translation>Odříznutí obyvatelé</translation>
    </message>
    <message>
        <source>Of them, out of reach</source>
        <translation>Z toho nedosažitelní</translation>
    </message>
    <message>
        <source>People never connected</source>
        <translation>Nikdy nepřipojení obyvatelé</translation>
    </message>
    <message>
        <source>Name one scenario, or only road files.</source>
        <translation>Zadejte jeden scénář, nebo jen soubory silnic.</translation>
    </message>
    <message>
        <source>--%1 is for road files. A scenario has its own settings, under &quot;network&quot;.</source>
        <translation>--%1 platí pro soubory silnic. Scénář má vlastní nastavení pod klíčem „network“.</translation>
    </message>
    <message>
        <source>Check road files or a scenario, and print their figures.</source>
        <translation>Zkontroluje soubory silnic nebo scénář a vypíše jejich údaje.</translation>
    </message>
    <message>
        <source>Usage: roadmend-cli COMMAND [options]</source>
        <translation>Použití: roadmend-cli PŘÍKAZ [volby]</translation>
    </message>
    <message>
        <source>&quot;roadmend-cli COMMAND --help&quot; lists a command&apos;s options.</source>
        <translation>„roadmend-cli PŘÍKAZ --help“ vypíše volby příkazu.</translation>
    </message>
    <message>
        <source>There is no command &quot;%1&quot;.</source>
        <translation>Příkaz „%1“ neexistuje.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Zobrazit tuto nápovědu.</translation>
    </message>
    <message>
        <source>Add --help to see the options.</source>
        <translation>Volby zobrazíte přidáním --help.</translation>
    </message>
    <message>
        <source>There is not enough memory. Close other programs, or use a smaller area.</source>
        <translation>Není dost paměti. Zavřete jiné programy, nebo použijte menší území.</translation>
    </message>
    <message>
        <source>Internal error: %1.</source>
        <translation>Vnitřní chyba: %1.</translation>
    </message>
    <message>
        <source>The output could not be written. Check that the disk has free space.</source>
        <translation>Výstup se nepodařilo zapsat. Ověřte, že je na disku volné místo.</translation>
    </message>
    <message>
        <source>One or more road files.</source>
        <translation>Jeden či více souborů silnic.</translation>
    </message>
    <message>
        <source>The scenario to write.</source>
        <translation>Scénář, který se má zapsat.</translation>
    </message>
    <message>
        <source>The crews&apos; base, in the roads&apos; coordinate system or as longitude and latitude.</source>
        <translation>Základna čet, v souřadnicovém systému silnic nebo jako zeměpisná délka a šířka.</translation>
    </message>
    <message>
        <source>The number of crews (default 1).</source>
        <translation>Počet čet (výchozí 1).</translation>
    </message>
    <message>
        <source>Its field with the number of people.</source>
        <translation>Jeho pole s počtem obyvatel.</translation>
    </message>
    <message>
        <source>Its field with the names.</source>
        <translation>Jeho pole s názvy.</translation>
    </message>
    <message>
        <source>Its coordinate system.</source>
        <translation>Jeho souřadnicový systém.</translation>
    </message>
    <message>
        <source>Its encoding.</source>
        <translation>Jeho kódování.</translation>
    </message>
    <message>
        <source>Leave out people farther than this from a road (default 5000).</source>
        <translation>Vynechat obyvatele, kteří jsou od silnice dál (výchozí 5000).</translation>
    </message>
    <message>
        <source>Damage: polygons, a raster, points, lines, or a table of closures.</source>
        <translation>Škody: polygony, rastr, body, linie nebo tabulka uzavírek.</translation>
    </message>
    <message>
        <source>Its field to compare with the threshold.</source>
        <translation>Jeho pole, které se porovnává s prahem.</translation>
    </message>
    <message>
        <source>Only values above this threshold do damage (default 0).</source>
        <translation>Škodu působí jen hodnoty nad tímto prahem (výchozí 0).</translation>
    </message>
    <message>
        <source>How far from its road a reported point may lie (default 50).</source>
        <translation>Jak daleko od své silnice smí hlášený bod ležet (výchozí 50).</translation>
    </message>
    <message>
        <source>--%1 is missing. Add --help to see the options.</source>
        <translation>Chybí --%1. Volby zobrazíte přidáním --help.</translation>
    </message>
    <message>
        <source>--%1 needs --%2.</source>
        <translation>--%1 vyžaduje --%2.</translation>
    </message>
    <message>
        <source>%1 exists and is not a scenario. Choose another name for --out.</source>
        <translation>Soubor %1 existuje a není to scénář. Zvolte pro --out jiný název.</translation>
    </message>
    <message>
        <source>--base needs two numbers with a comma between them, such as 17.66,49.22.</source>
        <translation>--base vyžaduje dvě čísla oddělená čárkou, například 17.66,49.22.</translation>
    </message>
    <message>
        <source>--base is far from every road. Give x,y in %1, such as %2,%3.</source>
        <translation>--base leží daleko od všech silnic. Zadejte x,y v systému %1, například %2,%3.</translation>
    </message>
    <message>
        <source>The base is on a piece of road that is not connected to the main network.</source>
        <translation>Základna leží na kusu silnice, který není spojen s hlavní sítí.</translation>
    </message>
    <message>
        <source>No place could be used, so no scenario is written.</source>
        <translation>Žádné sídlo nešlo použít, scénář se proto nezapíše.</translation>
    </message>
    <message>
        <source>No closure could be used, so no scenario is written.</source>
        <translation>Žádnou uzavírku nešlo použít, scénář se proto nezapíše.</translation>
    </message>
    <message>
        <source>Crew %1</source>
        <translation>Četa %1</translation>
    </message>
    <message>
        <source>Make a scenario from files of roads, people and damage.</source>
        <translation>Vytvoří scénář ze souborů silnic, obyvatel a škod.</translation>
    </message>
    <message>
        <source>The paper size: a4 (the default), a3 or letter.</source>
        <translation>Formát papíru: a4 (výchozí), a3 nebo letter.</translation>
    </message>
    <message>
        <source>Upright pages.</source>
        <translation>Stránky na výšku.</translation>
    </message>
    <message>
        <source>Any of overview, maps, orders and summary, with commas (all).</source>
        <translation>Libovolné z overview, maps, orders a summary, oddělené čárkami (všechny).</translation>
    </message>
    <message>
        <source>Only this crew&apos;s map and work order, counted from 1. May be repeated.</source>
        <translation>Jen mapa a pracovní příkaz této čety, číslováno od 1. Lze opakovat.</translation>
    </message>
    <message>
        <source>The pages&apos; title, in place of the scenario&apos;s.</source>
        <translation>Název stránek, místo názvu ze scénáře.</translation>
    </message>
    <message>
        <source>The data credit, in place of the scenario&apos;s.</source>
        <translation>Zdroj dat, místo zdroje ze scénáře.</translation>
    </message>
    <message>
        <source>--paper must be a4, a3 or letter, not &quot;%1&quot;.</source>
        <translation>--paper musí být a4, a3 nebo letter, nikoli „%1“.</translation>
    </message>
    <message>
        <source>--pages knows overview, maps, orders and summary, but not &quot;%1&quot;.</source>
        <translation>--pages zná overview, maps, orders a summary, ale ne „%1“.</translation>
    </message>
    <message>
        <source>Person-hours cut off: %1</source>
        <translation>Osobohodiny bez spojení: %1</translation>
    </message>
    <message>
        <source>%1 stays where it is.</source>
        <translation>%1 zůstává na místě.</translation>
    </message>
    <message>
        <source>%1: %2 and %3 (driving %4, repairing %5, waiting %6); progress P %7</source>
        <translation>%1: %2 a %3 (jízda %4, opravy %5, čekání %6); postup P %7</translation>
    </message>
    <message>
        <source>%1, reconnecting %2</source>
        <translation>%1, připojuje: %2</translation>
    </message>
    <message>
        <source>The scenario to write. Edit its damage, and solve it.</source>
        <translation>Scénář, který se má zapsat. Upravte v něm škody a naplánujte jej.</translation>
    </message>
    <message>
        <source>%1 is not a plan. Write one with &quot;roadmend-cli solve --out&quot;.</source>
        <translation>Soubor %1 není plán. Plán zapíšete příkazem „roadmend-cli solve --out“.</translation>
    </message>
    <message>
        <source>%1 is not a valid plan for %2. Give the scenario as it was when the plan was made.</source>
        <translation>%1 není platný plán pro %2. Zadejte scénář v podobě, jakou měl při vzniku plánu.</translation>
    </message>
    <message>
        <source>Give --plan, --at, and --out with a name that ends in .roadmend.</source>
        <translation>Zadejte --plan, --at a --out s názvem končícím na .roadmend.</translation>
    </message>
    <message>
        <source>Write the scenario as it stands at a moment of a plan.</source>
        <translation>Zapíše scénář ve stavu, v jakém je v daném okamžiku plánu.</translation>
    </message>
    <message>
        <source>Write the table to a .json or .csv file, in place of printing it.</source>
        <translation>Zapsat tabulku do souboru .json nebo .csv místo jejího vypsání.</translation>
    </message>
    <message>
        <source>Print the table as JSON.</source>
        <translation>Vypsat tabulku jako JSON.</translation>
    </message>
    <message>
        <source>Show no progress.</source>
        <translation>Nezobrazovat průběh.</translation>
    </message>
    <message>
        <source>%1 % done</source>
        <translation>Hotovo %1 %</translation>
    </message>
    <message>
        <source>The roads&apos; coordinate system, such as EPSG:5514, or &quot;local&quot; for a grid in metres.</source>
        <translation>Souřadnicový systém silnic, například EPSG:5514, nebo „local“ pro místní síť v metrech.</translation>
    </message>
    <message>
        <source>How to turn the coordinates: %1.</source>
        <translation>Jak souřadnice otočit: %1.</translation>
    </message>
    <message>
        <source>Read only the lines that meet this condition.</source>
        <translation>Číst jen linie, které splňují tuto podmínku.</translation>
    </message>
    <message>
        <source>Join road ends within this distance (default 1).</source>
        <translation>Spojit konce silnic do této vzdálenosti (výchozí 1).</translation>
    </message>
    <message>
        <source>Where lines join: ends, touching (default) or crossings.</source>
        <translation>Kde se linie spojují: ends, touching (výchozí) nebo crossings.</translation>
    </message>
    <message>
        <source>The encoding of a shapefile&apos;s text, such as CP1250.</source>
        <translation>Kódování textu v shapefilu, například CP1250.</translation>
    </message>
    <message>
        <source>Let crews use ferries.</source>
        <translation>Dovolit četám používat přívozy.</translation>
    </message>
    <message>
        <source>--%1 must be one of: %2.</source>
        <translation>--%1 musí být jedno z: %2.</translation>
    </message>
    <message>
        <source>Name from 1 to %1 road files. Add --help to see the options.</source>
        <translation>Zadejte 1 až %1 souborů silnic. Volby zobrazíte přidáním --help.</translation>
    </message>
    <message>
        <source>Add %1 to the call.</source>
        <translation>Přidejte k příkazu %1.</translation>
    </message>
    <message>
        <source>A .roadmend file.</source>
        <translation>Soubor .roadmend.</translation>
    </message>
    <message>
        <source>Give one scenario file. Add --help to see how.</source>
        <translation>Zadejte jeden soubor scénáře. Postup zobrazíte přidáním --help.</translation>
    </message>
    <message>
        <source>%1 is not a scenario. Make one from a road file with &quot;roadmend-cli new&quot;.</source>
        <translation>Soubor %1 není scénář. Scénář vytvoříte ze souboru silnic příkazem „roadmend-cli new“.</translation>
    </message>
    <message>
        <source>best or paper (%1).</source>
        <translation>best nebo paper (%1).</translation>
    </message>
    <message>
        <source>Stop this long after the files are read.</source>
        <translation>Skončit po této době od načtení souborů.</translation>
    </message>
    <message>
        <source>Stop after this many iterations.</source>
        <translation>Skončit po tomto počtu iterací.</translation>
    </message>
    <message>
        <source>The seed of the random numbers (%1).</source>
        <translation>Semínko náhodných čísel (%1).</translation>
    </message>
    <message>
        <source>How many threads to use (all cores).</source>
        <translation>Kolik vláken použít (všechna jádra).</translation>
    </message>
    <message>
        <source>The weight of pheromone (%1).</source>
        <translation>Váha feromonu (%1).</translation>
    </message>
    <message>
        <source>The weight of the heuristic (%1).</source>
        <translation>Váha heuristiky (%1).</translation>
    </message>
    <message>
        <source>Colonies per iteration of the paper&apos;s method (%1).</source>
        <translation>Počet kolonií na iteraci u metody z článku (%1).</translation>
    </message>
    <message>
        <source>The share of pheromone that is left after an update (%1).</source>
        <translation>Podíl feromonu, který zbude po aktualizaci (%1).</translation>
    </message>
    <message>
        <source>The lower limit of pheromone (%1).</source>
        <translation>Dolní mez feromonu (%1).</translation>
    </message>
    <message>
        <source>The upper limit of pheromone (%1).</source>
        <translation>Horní mez feromonu (%1).</translation>
    </message>
    <message>
        <source>In the paper&apos;s method, recommend the most populous parts to the ants.</source>
        <translation>U metody z článku doporučit mravencům nejlidnatější části.</translation>
    </message>
    <message>
        <source>--method must be best or paper, not &quot;%1&quot;.</source>
        <translation>--method musí být best nebo paper, nikoli „%1“.</translation>
    </message>
    <message>
        <source>--pheromone-min must not be above --pheromone-max.</source>
        <translation>--pheromone-min nesmí být větší než --pheromone-max.</translation>
    </message>
    <message>
        <source>Write the plan as JSON, in place of the summary.</source>
        <translation>Zapsat plán jako JSON místo shrnutí.</translation>
    </message>
    <message>
        <source>Write the maps, work orders and summary.</source>
        <translation>Zapsat mapy, pracovní příkazy a shrnutí.</translation>
    </message>
    <message>
        <source>Write a .gpkg, .shp, .geojson, .gpx, .kml, .csv, .xlsx, .png or .svg file. May be repeated.</source>
        <translation>Zapsat soubor .gpkg, .shp, .geojson, .gpx, .kml, .csv, .xlsx, .png nebo .svg. Lze opakovat.</translation>
    </message>
    <message>
        <source>%1 s, iteration %2: longest route %3, lower bound %4</source>
        <translation>%1 s, iterace %2: nejdelší trasa %3, dolní mez %4</translation>
    </message>
    <message>
        <source>Plan the crews&apos; routes for a scenario.</source>
        <translation>Naplánuje trasy čet pro scénář.</translation>
    </message>
    <message>
        <source>Its layer or sheet.</source>
        <translation>Jeho vrstva nebo list.</translation>
    </message>
    <message>
        <source>Its column of x or longitude, or of whole positions.</source>
        <translation>Jeho sloupec s x nebo zeměpisnou délkou, případně s celou polohou.</translation>
    </message>
    <message>
        <source>Its column of y or latitude.</source>
        <translation>Jeho sloupec s y nebo zeměpisnou šířkou.</translation>
    </message>
    <message>
        <source>The order in a cell with both: lat-lon or lon-lat.</source>
        <translation>Pořadí v buňce s oběma údaji: lat-lon nebo lon-lat.</translation>
    </message>
    <message>
        <source>Its band, by name or number.</source>
        <translation>Jeho pásmo, názvem nebo číslem.</translation>
    </message>
    <message>
        <source>People: points, polygons, a raster, OpenStreetMap or a table.</source>
        <translation>Obyvatelé: body, polygony, rastr, OpenStreetMap nebo tabulka.</translation>
    </message>
    <message>
        <source>What several rows for one place mean: add or largest.</source>
        <translation>Co znamená více řádků pro jedno sídlo: add nebo largest.</translation>
    </message>
    <message>
        <source>The layer of places for a census table, or the table for a layer.</source>
        <translation>Vrstva sídel k tabulce ze sčítání, nebo tabulka k vrstvě.</translation>
    </message>
    <message>
        <source>The field of --places to join by.</source>
        <translation>Pole souboru --places, podle kterého se spojuje.</translation>
    </message>
    <message>
        <source>The field of --places-join to join by.</source>
        <translation>Pole souboru --places-join, podle kterého se spojuje.</translation>
    </message>
    <message>
        <source>Places to reconnect first, such as hospitals: a layer or a table.</source>
        <translation>Místa, která se připojí přednostně, například nemocnice: vrstva nebo tabulka.</translation>
    </message>
    <message>
        <source>They are due this long after the start (default 0: before all else).</source>
        <translation>Jejich lhůta od začátku prací (výchozí 0: přede vším ostatním).</translation>
    </message>
    <message>
        <source>The kind of all its damage, such as landslide or water.</source>
        <translation>Druh všech jeho škod, například landslide nebo water.</translation>
    </message>
    <message>
        <source>A table of kinds and their times, in place of the standard one.</source>
        <translation>Tabulka druhů a jejich dob místo té standardní.</translation>
    </message>
    <message>
        <source>The fixed repair time of each damaged link (default: by kind, or 1).</source>
        <translation>Pevná doba opravy každého poškozeného úseku (výchozí: podle druhu, jinak 1).</translation>
    </message>
    <message>
        <source>The further time for each damaged kilometre (default: by kind, or 2).</source>
        <translation>Další doba na každý poškozený kilometr (výchozí: podle druhu, jinak 2).</translation>
    </message>
    <message>
        <source>bypassable, impassable, destroyed or clears (default: by kind, or impassable).</source>
        <translation>bypassable, impassable, destroyed nebo clears (výchozí: podle druhu, jinak impassable).</translation>
    </message>
    <message>
        <source>Its field for: %1. An empty name means none.</source>
        <translation>Jeho pole pro: %1. Prázdný název znamená žádné.</translation>
    </message>
    <message>
        <source>%1 does not apply to this file, and is not used.</source>
        <translation>%1 se tohoto souboru netýká a nepoužije se.</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Překážky</translation>
    </message>
    <message>
        <source>What a good plan is: time (default), people or importance.</source>
        <translation>Co je dobrý plán: time (výchozí), people nebo importance.</translation>
    </message>
    <message>
        <source>Parts with fewer people need not be reconnected (default 0).</source>
        <translation>Části s menším počtem obyvatel není nutné připojit (výchozí 0).</translation>
    </message>
    <message>
        <source>What people need open roads to: base (default) or main, the main network.</source>
        <translation>Kam lidé potřebují volnou cestu: base (výchozí), nebo main, hlavní síť.</translation>
    </message>
    <message>
        <source>Print how each file was read as JSON.</source>
        <translation>Vypsat jako JSON, jak byl který soubor přečten.</translation>
    </message>
    <message>
        <source>--shift needs two times of day, such as 06:00-18:00.</source>
        <translation>--shift potřebuje dva denní časy, například 06:00-18:00.</translation>
    </message>
    <message>
        <source>The base lies in a part that is cut off from the main network.</source>
        <translation>Základna leží v části, která je odříznutá od hlavní sítě.</translation>
    </message>
    <message>
        <source>The base lies in a part that is cut off from the main network, so the people there do not count as cut off. Add --reconnect-to main to count them.</source>
        <translation>Základna leží v části odříznuté od hlavní sítě, takže se tamní obyvatelé nepočítají jako odříznutí. Chcete-li je počítat, přidejte --reconnect-to main.</translation>
    </message>
    <message>
        <source>Wrote %1. Links: %2. Sites: %3. Parts: %4. Places: %5. People cut off: %6.</source>
        <translation>Zapsáno do %1. Úseky: %2. Překážky: %3. Části: %4. Sídla: %5. Odříznutí obyvatelé: %6.</translation>
    </message>
    <message>
        <source>%1 – %2  helps at %3</source>
        <translation>%1 – %2  pomáhá: %3</translation>
    </message>
    <message>
        <source>%1 is read like this:</source>
        <translation>%1 se čte takto:</translation>
    </message>
    <message>
        <source>Add %1 to the call, such as %1 &quot;%2&quot;.</source>
        <translation>Přidejte do příkazu %1, například %1 &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Have the next plan keep each crew&apos;s repairs and their order, unless a change gains enough.</source>
        <translation>Příští plán zachová opravy každé čety i jejich pořadí, pokud změna nepřinese dost.</translation>
    </message>
    <message>
        <source>The layer to read, in a file that has several. Repeat it to merge layers.</source>
        <translation>Vrstva, která se má číst ze souboru s více vrstvami. Opakováním se vrstvy sloučí.</translation>
    </message>
    <message>
        <source>The unit of --time-field: s (default), min or h.</source>
        <translation>Jednotka pole --time-field: s (výchozí), min nebo h.</translation>
    </message>
    <message>
        <source>The unit of speeds that name none: km/h or mph.</source>
        <translation>Jednotka rychlostí, které žádnou neuvádějí: km/h nebo mph.</translation>
    </message>
    <message>
        <source>A class&apos;s speed in km/h, such as track=20; 0 leaves it out. May be repeated.</source>
        <translation>Rychlost třídy v km/h, například track=20; 0 třídu vynechá. Lze opakovat.</translation>
    </message>
    <message>
        <source>The speed of roads of no known class (default 50).</source>
        <translation>Rychlost na silnicích neznámé třídy (výchozí 50).</translation>
    </message>
    <message>
        <source>Let crews use the roads that OpenStreetMap closes to cars, and pass its barriers.</source>
        <translation>Dovolit četám silnice, které OpenStreetMap uzavírá autům, a průjezd zábranami.</translation>
    </message>
    <message>
        <source>Whether the lines&apos; M values are the roads&apos; kilometres: yes or no.</source>
        <translation>Zda jsou hodnoty M linií staničením silnic: yes nebo no.</translation>
    </message>
    <message>
        <source>The unit of the roads&apos; kilometres: %1.</source>
        <translation>Jednotka staničení silnic: %1.</translation>
    </message>
    <message>
        <source>A layer or table of kilometre posts.</source>
        <translation>Vrstva nebo tabulka kilometrovníků.</translation>
    </message>
    <message>
        <source>Its field with the kilometres.</source>
        <translation>Její pole se staničením.</translation>
    </message>
    <message>
        <source>Its field with the road numbers.</source>
        <translation>Její pole s čísly silnic.</translation>
    </message>
    <message>
        <source>The roads&apos; field for: %1. An empty name means none.</source>
        <translation>Pole silnic pro: %1. Prázdný název znamená žádné.</translation>
    </message>
    <message>
        <source>There is no file %1. Check the name and the folder.</source>
        <translation>Soubor %1 neexistuje. Zkontrolujte název a složku.</translation>
    </message>
    <message>
        <source>%1 does not apply to these roads, and is not used.</source>
        <translation>%1 se těchto silnic netýká a nepoužije se.</translation>
    </message>
    <message>
        <source>Write a PDF for each crew into this folder.</source>
        <translation>Zapsat do této složky PDF pro každou četu.</translation>
    </message>
    <message>
        <source>Write a page for each crew&apos;s phone into this folder.</source>
        <translation>Zapsat do této složky stránku do telefonu pro každou četu.</translation>
    </message>
    <message>
        <source>Draw the overview and the routes at 1:N, in place of the closest round scale that fits.</source>
        <translation>Kreslit přehled a trasy v měřítku 1:N místo nejbližšího okrouhlého měřítka, které se vejde.</translation>
    </message>
    <message>
        <source>--pdf-per-crew needs maps or orders among the --pages.</source>
        <translation>--pdf-per-crew vyžaduje, aby --pages obsahovalo maps nebo orders.</translation>
    </message>
    <message>
        <source>Record this as an update, so that times and person-hours go on counting from the event&apos;s start.</source>
        <translation>Zaznamenat jako aktualizaci, aby se časy a osobohodiny dál počítaly od začátku události.</translation>
    </message>
    <message>
        <source>The plan to report on, in place of the one that the window saved with the scenario.</source>
        <translation>Plán, o kterém se podává zpráva, místo toho, který se scénářem uložilo okno.</translation>
    </message>
    <message>
        <source>Write the report as one page, with a map.</source>
        <translation>Zapsat zprávu jako jednu stránku s mapou.</translation>
    </message>
    <message>
        <source>Write the closures with their expected opening times as .csv, .xlsx or .geojson. May be repeated.</source>
        <translation>Zapsat uzavírky s očekávanými časy otevření jako .csv, .xlsx nebo .geojson. Lze opakovat.</translation>
    </message>
    <message>
        <source>A table of the kinds of damage, whose ranges replace the standard ones.</source>
        <translation>Tabulka druhů škod, jejíž rozpětí nahradí ta standardní.</translation>
    </message>
    <message>
        <source>%1 holds no plan for its present state. Write one with &quot;roadmend-cli solve --out&quot;, and give it with --plan.</source>
        <translation>%1 neobsahuje plán pro svůj nynější stav. Vytvořte jej příkazem „roadmend-cli solve --out“ a zadejte volbou --plan.</translation>
    </message>
    <message>
        <source>planned %1, likely %2, 4 in 5 by %3</source>
        <translation>podle plánu %1, nejspíš %2, ve 4 z 5 případů do %3</translation>
    </message>
    <message>
        <source>Report the situation: who is cut off, until when, and what has changed.</source>
        <translation>Podá situační zprávu: kdo je odříznut, do kdy a co se změnilo.</translation>
    </message>
    <message>
        <source>When work starts, such as 2025-09-15T06:30.</source>
        <translation>Začátek prací, například 2025-09-15T06:30.</translation>
    </message>
    <message>
        <source>The event&apos;s time zone, such as Europe/Prague or +02:00 (default: this computer&apos;s).</source>
        <translation>Časové pásmo události, například Europe/Prague nebo +02:00 (výchozí je pásmo tohoto počítače).</translation>
    </message>
    <message>
        <source>The crews&apos; working hours, such as 06:00-18:00. With no --start, work starts when they begin.</source>
        <translation>Pracovní doba čet, například 06:00-18:00. Bez --start začínají práce s ní.</translation>
    </message>
    <message>
        <source>Take back this entry, or this update with its reports.</source>
        <translation>Odvolá tento záznam, nebo tuto aktualizaci s jejími hlášeními.</translation>
    </message>
    <message>
        <source>The scenario to write once it is taken back.</source>
        <translation>Scénář, který se po odvolání zapíše.</translation>
    </message>
    <message>
        <source>The log has no entry %1 that can be taken back. What is only assumed is replaced by a report.</source>
        <translation>Deník nemá záznam %1, který by šlo odvolat. Co se jen předpokládá, nahradí hlášení.</translation>
    </message>
    <message>
        <source>List what was reported and decided, or take an entry back.</source>
        <translation>Vypíše, co bylo hlášeno a rozhodnuto, nebo záznam odvolá.</translation>
    </message>
    <message>
        <source>The plan that the crews are following, in place of the orders in the log.</source>
        <translation>Plán, podle kterého čety postupují, místo příkazů v deníku.</translation>
    </message>
    <message>
        <source>The moment: a date and time, or the seconds since the plan began.</source>
        <translation>Okamžik: datum a čas, nebo sekundy od začátku plánu.</translation>
    </message>
    <message>
        <source>How the sites really stand: a table with the columns site, state, remaining_h, crew and opened.</source>
        <translation>Skutečný stav překážek: tabulka se sloupci site, state, remaining_h, crew a opened.</translation>
    </message>
    <message>
        <source>%1 has site %2 open at a time that is not between the event&apos;s start and --at. Correct either.</source>
        <translation>%1 uvádí otevření překážky %2 v čase, který není mezi začátkem události a --at. Jedno z toho opravte.</translation>
    </message>
    <message>
        <source>%1 holds no orders. Give the plan that the crews follow with --plan.</source>
        <translation>%1 neobsahuje žádné příkazy. Plán, podle kterého čety postupují, zadejte volbou --plan.</translation>
    </message>
    <message>
        <source>--at is before the event&apos;s start. Give a later time.</source>
        <translation>--at je před začátkem události. Zadejte pozdější čas.</translation>
    </message>
    <message>
        <source>Make an earlier report again: that of the last update by this date and time, or by so many seconds from the event&apos;s start.</source>
        <translation>Znovu sestaví dřívější zprávu: z poslední aktualizace k tomuto datu a času, nebo k tolika sekundám od začátku události.</translation>
    </message>
    <message>
        <source>The log holds no plan that fits that time on these roads, so the times to come are from a new one.</source>
        <translation>Deník nemá plán, který by pro ten čas na těchto silnicích platil, takže budoucí časy jsou z nového.</translation>
    </message>
    <message>
        <source>The log of %1 begins after that time. Give --as-of a later one.</source>
        <translation>Deník souboru %1 začíná až po tomto čase. Zadejte do --as-of pozdější.</translation>
    </message>
    <message>
        <source>Give --out with a name that ends in .roadmend.</source>
        <translation>Zadejte --out s názvem, který končí na .roadmend.</translation>
    </message>
    <message>
        <source>Crews: %1. Finish: %2 h. Person-hours: %3.</source>
        <translation>Čet: %1. Konec: %2 h. Osobohodiny: %3.</translation>
    </message>
</context>
<context>
    <name>CrewType</name>
    <message>
        <source>General crew</source>
        <translation>Běžná četa</translation>
    </message>
    <message>
        <source>Saw team</source>
        <translation>Pilařská četa</translation>
    </message>
    <message>
        <source>Excavator</source>
        <translation>Rypadlo</translation>
    </message>
    <message>
        <source>Bridge unit</source>
        <translation>Mostní jednotka</translation>
    </message>
    <message>
        <source>As in the file</source>
        <translation>Podle souboru</translation>
    </message>
</context>
<context>
    <name>FileText</name>
    <message>
        <source>“%1” names no unit, and is read as hours. To say otherwise, call it repair_min or repair_s.</source>
        <translation>Sloupec „%1“ neuvádí jednotku a čte se v hodinách. Chcete-li jinou, pojmenujte jej repair_min nebo repair_s.</translation>
    </message>
    <message>
        <source>It has more cells than the header. Put quotes round a value with a separator in it.</source>
        <translation>Má více buněk než záhlaví. Hodnotu, která obsahuje oddělovač, dejte do uvozovek.</translation>
    </message>
    <message>
        <source>The roads have no link with this id.</source>
        <translation>V síti není úsek s tímto identifikátorem.</translation>
    </message>
    <message>
        <source>%1 does not overlap the roads. Check its coordinate system.</source>
        <translation>Soubor %1 se nepřekrývá se silnicemi. Zkontrolujte jeho souřadnicový systém.</translation>
    </message>
    <message>
        <source>It is not clear which field of %1 the threshold is for. Choose one of: %2.</source>
        <translation>Není jasné, ke kterému poli souboru %1 práh patří. Vyberte jedno z: %2.</translation>
    </message>
    <message>
        <source>Only features with “%1” above %2 count as damage.</source>
        <translation>Za škodu se považují jen prvky, které mají „%1“ nad %2.</translation>
    </message>
    <message>
        <source>It has no number in “%1”.</source>
        <translation>V poli „%1“ nemá číslo.</translation>
    </message>
    <message>
        <source>It has no usable position.</source>
        <translation>Nemá použitelnou polohu.</translation>
    </message>
    <message>
        <source>No road is within %1 m of it.</source>
        <translation>Do %1 m od něj není žádná silnice.</translation>
    </message>
    <message>
        <source>%1 blocks no road.</source>
        <translation>Soubor %1 neuzavírá žádnou silnici.</translation>
    </message>
    <message>
        <source>The ending of %1 names no format. Use one of: %2.</source>
        <translation>Přípona souboru %1 neurčuje žádný formát. Použijte jednu z: %2.</translation>
    </message>
    <message>
        <source>%1 needs longitudes and latitudes, but the roads are on a local grid. Give them a coordinate system, or export a GeoPackage.</source>
        <translation>Soubor %1 vyžaduje zeměpisné souřadnice, ale silnice jsou v místní síti. Přiřaďte jim souřadnicový systém, nebo exportujte GeoPackage.</translation>
    </message>
    <message>
        <source>The plan could not be put into the format %1 (%2). Choose another format.</source>
        <translation>Plán se nepodařilo převést do formátu %1 (%2). Zvolte jiný formát.</translation>
    </message>
    <message>
        <source>“%1” is not a known coordinate system. Give a code such as EPSG:5514, or “local” for a plain grid in metres.</source>
        <translation>„%1“ není známý souřadnicový systém. Zadejte kód, například EPSG:5514, nebo „local“ pro prostou síť v metrech.</translation>
    </message>
    <message>
        <source>Local grid in metres</source>
        <translation>Místní síť v metrech</translation>
    </message>
    <message>
        <source>It is probably %1.</source>
        <translation>Pravděpodobně jde o %1.</translation>
    </message>
    <message>
        <source>The numbers look like UTM, whose zone they do not reveal.</source>
        <translation>Čísla vypadají jako UTM, zónu z nich ale poznat nelze.</translation>
    </message>
    <message>
        <source>%1 does not say which coordinate system it uses (a shapefile needs its .prj), and has positions such as %2, %3. %4 Give its EPSG code, or “local” for a plain grid in metres.</source>
        <translation>Soubor %1 neuvádí svůj souřadnicový systém (shapefile potřebuje soubor .prj) a obsahuje polohy jako %2, %3. %4 Zadejte jeho kód EPSG, nebo „local“ pro prostou síť v metrech.</translation>
    </message>
    <message>
        <source>%1, with x and y swapped</source>
        <translation>%1, s prohozenými x a y</translation>
    </message>
    <message>
        <source>%1, with the signs changed</source>
        <translation>%1, s obrácenými znaménky</translation>
    </message>
    <message>
        <source>%1, with x and y swapped and the signs changed</source>
        <translation>%1, s prohozenými x a y a obrácenými znaménky</translation>
    </message>
    <message>
        <source>%1 is said to be in %2, but positions such as %3, %4 do not fit that. It is probably %5. Choose the coordinate system that it really uses.</source>
        <translation>Soubor %1 má být v systému %2, ale polohy jako %3, %4 tomu neodpovídají. Pravděpodobně jde o %5. Zvolte souřadnicový systém, který skutečně používá.</translation>
    </message>
    <message>
        <source>%1 is said to be in degrees, but has positions such as %2, %3. Choose the coordinate system that it really uses.</source>
        <translation>Soubor %1 má být ve stupních, ale obsahuje polohy jako %2, %3. Zvolte souřadnicový systém, který skutečně používá.</translation>
    </message>
    <message>
        <source>%1 is damaged or cut short (%2). Copy or export it again.</source>
        <translation>Soubor %1 je poškozený nebo neúplný (%2). Zkopírujte nebo exportujte jej znovu.</translation>
    </message>
    <message>
        <source>%1 is not a file on this computer. Download it first.</source>
        <translation>%1 není soubor v tomto počítači. Nejprve jej stáhněte.</translation>
    </message>
    <message>
        <source>There is no file %1. Check the name and the folder.</source>
        <translation>Soubor %1 neexistuje. Zkontrolujte název a složku.</translation>
    </message>
    <message>
        <source>You may not read %1. Ask its owner for a copy.</source>
        <translation>Nemáte právo číst soubor %1. Požádejte vlastníka o kopii.</translation>
    </message>
    <message>
        <source>%1 is empty. Copy or export it again.</source>
        <translation>Soubor %1 je prázdný. Zkopírujte nebo exportujte jej znovu.</translation>
    </message>
    <message>
        <source>The maps could not be georeferenced: %1. GDAL needs its PDF driver with read support.</source>
        <translation>Mapy se nepodařilo georeferencovat: %1. GDAL potřebuje ovladač PDF s podporou čtení.</translation>
    </message>
    <message>
        <source>The positions in %1 are read as %2, because only that puts them near the roads.</source>
        <translation>Polohy v souboru %1 se čtou jako %2, protože jen tak leží u silnic.</translation>
    </message>
    <message>
        <source>There is no way to convert between the coordinate systems. Choose another coordinate system for the file.</source>
        <translation>Mezi těmito souřadnicovými systémy nelze převádět. Zvolte pro soubor jiný souřadnicový systém.</translation>
    </message>
    <message>
        <source>It is missing.</source>
        <translation>Klíč chybí.</translation>
    </message>
    <message>
        <source>It must be text in quotes.</source>
        <translation>Hodnotou musí být text v uvozovkách.</translation>
    </message>
    <message>
        <source>It must be a number, without quotes.</source>
        <translation>Hodnotou musí být číslo bez uvozovek.</translation>
    </message>
    <message>
        <source>It is %1, but must not be negative.</source>
        <translation>Hodnota je %1, ale nesmí být záporná.</translation>
    </message>
    <message>
        <source>It is %1, but must be between %2 and %3.</source>
        <translation>Hodnota je %1, ale musí být mezi %2 a %3.</translation>
    </message>
    <message>
        <source>It must be a whole number.</source>
        <translation>Hodnotou musí být celé číslo.</translation>
    </message>
    <message>
        <source>It must be true or false, without quotes.</source>
        <translation>Hodnotou musí být true nebo false, bez uvozovek.</translation>
    </message>
    <message>
        <source>A position must be two numbers, [x, y], in the roads’ coordinate system.</source>
        <translation>Poloha musí být dvě čísla, [x, y], v souřadnicovém systému silnic.</translation>
    </message>
    <message>
        <source>It is “%1”, but must be one of: %2.</source>
        <translation>Hodnota je „%1“, ale musí být jedna z: %2.</translation>
    </message>
    <message>
        <source>It must be an object in curly brackets.</source>
        <translation>Hodnotou musí být objekt ve složených závorkách.</translation>
    </message>
    <message>
        <source>It must be a list in square brackets.</source>
        <translation>Hodnotou musí být seznam v hranatých závorkách.</translation>
    </message>
    <message>
        <source>It has %1 items, and the limit is %2.</source>
        <translation>Počet položek je %1, nejvýše smí být %2.</translation>
    </message>
    <message>
        <source>Item %1 must be an object in curly brackets.</source>
        <translation>Položka %1 musí být objekt ve složených závorkách.</translation>
    </message>
    <message>
        <source>The key “%1” is not known and has no effect.</source>
        <translation>Klíč „%1“ není znám a nemá žádný účinek.</translation>
    </message>
    <message>
        <source>The key “%1” is not known and has no effect. Did you mean “%2”?</source>
        <translation>Klíč „%1“ není znám a nemá žádný účinek. Neměli jste na mysli „%2“?</translation>
    </message>
    <message>
        <source>%1 cannot be opened because of the key “%2”. %3 Correct it in a text editor, or open an earlier copy.</source>
        <translation>Soubor %1 nelze otevřít kvůli klíči „%2“. %3 Opravte jej v textovém editoru, nebo otevřete starší kopii.</translation>
    </message>
    <message>
        <source>%1 is not Unicode text. If you edited it, save it again with the encoding UTF-8.</source>
        <translation>Soubor %1 není text v Unicode. Pokud jste jej upravovali, uložte jej znovu v kódování UTF-8.</translation>
    </message>
    <message>
        <source>%1 is empty. Open an earlier copy.</source>
        <translation>Soubor %1 je prázdný. Otevřete starší kopii.</translation>
    </message>
    <message>
        <source>%1 is nested deeper than the limit of %2 levels, so it is not a scenario.</source>
        <translation>Soubor %1 je vnořen hlouběji než povolených %2 úrovní, není to tedy scénář.</translation>
    </message>
    <message>
        <source>%1 is cut short. Copy it again, or open an earlier copy.</source>
        <translation>Soubor %1 je neúplný. Zkopírujte jej znovu, nebo otevřete starší kopii.</translation>
    </message>
    <message>
        <source>%1 is not valid JSON at line %2: %3. Correct it in a text editor, or open an earlier copy.</source>
        <translation>Soubor %1 není platný JSON, řádek %2: %3. Opravte jej v textovém editoru, nebo otevřete starší kopii.</translation>
    </message>
    <message>
        <source>The roads have no link “%1”.</source>
        <translation>V síti není úsek „%1“.</translation>
    </message>
    <message>
        <source>No road is within %1 m of this position.</source>
        <translation>Do %1 m od této polohy není žádná silnice.</translation>
    </message>
    <message>
        <source>It must name a file on this computer, not an address or a network share.</source>
        <translation>Musí jít o soubor v tomto počítači, nikoli o adresu nebo síťovou složku.</translation>
    </message>
    <message>
        <source>The speed of “%1” must be a number between %2 and %3.</source>
        <translation>Rychlost pro „%1“ musí být číslo mezi %2 a %3.</translation>
    </message>
    <message>
        <source>The position does not exist in %1.</source>
        <translation>Tato poloha v systému %1 neexistuje.</translation>
    </message>
    <message>
        <source>It is %1 km from the nearest road. Positions are x, y in %2.</source>
        <translation>Leží %1 km od nejbližší silnice. Polohy se zadávají jako x, y v systému %2.</translation>
    </message>
    <message>
        <source>Crew %1</source>
        <translation>Četa %1</translation>
    </message>
    <message>
        <source>A colour is written like #1f77b4.</source>
        <translation>Barva se zapisuje ve tvaru #1f77b4.</translation>
    </message>
    <message>
        <source>There is no crew number %1.</source>
        <translation>Četa číslo %1 neexistuje.</translation>
    </message>
    <message>
        <source>A repair that is under way needs a “crew”.</source>
        <translation>Probíhající oprava potřebuje klíč „crew“.</translation>
    </message>
    <message numerus="yes">
        <source>%n place(s) lie far outside the roads, yet count at the nearest road: %1.</source>
        <translation>
            <numerusform>%n sídlo leží daleko mimo silnice, přesto se počítá k nejbližší z nich: %1.</numerusform>
            <numerusform>%n sídla leží daleko mimo silnice, přesto se počítají k nejbližší z nich: %1.</numerusform>
            <numerusform>%n sídel leží daleko mimo silnice, přesto se počítají k nejbližší z nich: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Another zone has the same id.</source>
        <translation>Stejný identifikátor má i jiná zóna.</translation>
    </message>
    <message>
        <source>%1 is an input of this scenario. Choose another name for the output.</source>
        <translation>Soubor %1 je vstupem tohoto scénáře. Zvolte pro výstup jiný název.</translation>
    </message>
    <message>
        <source>%1 cannot be written, because its folder does not exist. Create the folder first.</source>
        <translation>Soubor %1 nelze zapsat, protože jeho složka neexistuje. Nejprve ji vytvořte.</translation>
    </message>
    <message>
        <source>“%1” is read as %2 people, and so are other numbers of that form.</source>
        <translation>„%1“ se čte jako počet obyvatel %2 a stejně tak ostatní čísla v tomto tvaru.</translation>
    </message>
    <message>
        <source>“%1” is not a number of people.</source>
        <translation>„%1“ není počet obyvatel.</translation>
    </message>
    <message numerus="yes">
        <source>%n place(s) have no population and count as 0: %1.</source>
        <translation>
            <numerusform>%n sídlo nemá počet obyvatel a počítá se jako 0: %1.</numerusform>
            <numerusform>%n sídla nemají počet obyvatel a počítají se jako 0: %1.</numerusform>
            <numerusform>%n sídel nemá počet obyvatel a počítá se jako 0: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is not clear which field of %1 has the number of people. Choose one of: %2.</source>
        <translation>Není jasné, které pole souboru %1 obsahuje počet obyvatel. Vyberte jedno z: %2.</translation>
    </message>
    <message>
        <source>It is %1 km from the nearest road.</source>
        <translation>Leží %1 km od nejbližší silnice.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 cells around the roads. Resample it to larger cells.</source>
        <translation>Soubor %1 má v okolí silnic více než povolených %2 buněk. Převzorkujte jej na větší buňky.</translation>
    </message>
    <message>
        <source>The raster reaches beyond the roads. Only the part around them is counted.</source>
        <translation>Rastr přesahuje silnice. Počítá se jen jeho část v jejich okolí.</translation>
    </message>
    <message>
        <source>Cells more than %1 km from any road are left out.</source>
        <translation>Buňky vzdálené od všech silnic více než %1 km jsou vynechány.</translation>
    </message>
    <message>
        <source>%1 gives more than the limit of %2 places. Cut it down to the region of the event.</source>
        <translation>Soubor %1 dává více než povolených %2 sídel. Ořízněte jej na oblast události.</translation>
    </message>
    <message>
        <source>Nobody in %1 lives near the roads. Check its coordinate system and its fields.</source>
        <translation>Nikdo ze souboru %1 nebydlí poblíž silnic. Zkontrolujte jeho souřadnicový systém a pole.</translation>
    </message>
    <message>
        <source>Of %1 people in the file, %2 are placed and %3 are left out.</source>
        <translation>Obyvatel v souboru: %1; umístěno: %2; vynecháno: %3.</translation>
    </message>
    <message>
        <source>unnamed places</source>
        <translation>nepojmenovaná sídla</translation>
    </message>
    <message>
        <source>%1 people are nearest to pieces of road that the main network never reached: %2. Join those pieces in the network check, or move the places.</source>
        <translation>Někteří obyvatelé (%1) mají nejblíže ke kusům silnic, kam hlavní síť nikdy nevedla: %2. Spojte tyto kusy v kontrole sítě, nebo sídla přesuňte.</translation>
    </message>
    <message>
        <source>In a scenario it is “%1”, so this is some other file.</source>
        <translation>Ve scénáři má hodnotu „%1“, jde tedy o jiný soubor.</translation>
    </message>
    <message>
        <source>%1 has “version” %2, so a newer Roadmend saved it; this one reads version %3. Install the newer Roadmend.</source>
        <translation>Soubor %1 má „version“ %2, uložil jej tedy novější Roadmend; tento čte verzi %3. Nainstalujte novější Roadmend.</translation>
    </message>
    <message>
        <source>The road file of %1 is not at %2. Put it back, or say where it is now (the key “network.path”).</source>
        <translation>Soubor silnic scénáře %1 není v umístění %2. Vraťte jej zpět, nebo uveďte, kde je nyní (klíč „network.path“).</translation>
    </message>
    <message>
        <source>The background “%1” is not a file on this computer and is left out.</source>
        <translation>Podklad „%1“ není soubor v tomto počítači a je vynechán.</translation>
    </message>
    <message>
        <source>%1 was not saved, because it would be too large to open again. Remove some kept plans, places, zones or crews.</source>
        <translation>Soubor %1 se neuložil, protože by byl příliš velký a nešel by znovu otevřít. Odeberte některé uchované plány, sídla, zóny nebo čety.</translation>
    </message>
    <message>
        <source>The coordinates are not valid in %1. Choose the coordinate system that the file really uses.</source>
        <translation>Souřadnice nejsou v systému %1 platné. Zvolte souřadnicový systém, který soubor skutečně používá.</translation>
    </message>
    <message>
        <source>The background %1 cannot be drawn this large. Choose a lower resolution.</source>
        <translation>Podklad %1 nelze vykreslit tak velký. Zvolte nižší rozlišení.</translation>
    </message>
    <message>
        <source>%1 is not a raster that Roadmend reads. Choose a GeoTIFF, or MBTiles with pictures in it.</source>
        <translation>Soubor %1 není rastr, který Roadmend umí číst. Zvolte GeoTIFF nebo MBTiles s obrázky.</translation>
    </message>
    <message>
        <source>%1 does not say where it lies. Georeference it in a GIS first.</source>
        <translation>Soubor %1 neuvádí, kde leží. Nejprve jej georeferencujte v GIS.</translation>
    </message>
    <message>
        <source>%1 is stored in blocks larger than the limit of %2 MB. Save it again as a tiled GeoTIFF.</source>
        <translation>Soubor %1 je uložen v blocích větších než povolených %2 MB. Uložte jej znovu jako dlaždicový GeoTIFF.</translation>
    </message>
    <message>
        <source>Row %1 is left out. %2</source>
        <translation>Řádek %1 je vynechán. %2</translation>
    </message>
    <message>
        <source>Row %1 (%2) is left out. %3</source>
        <translation>Řádek %1 (%2) je vynechán. %3</translation>
    </message>
    <message>
        <source>%1 has no field “%2”. Choose one of: %3.</source>
        <translation>Soubor %1 nemá pole „%2“. Vyberte jedno z: %3.</translation>
    </message>
    <message>
        <source>Only the lines with %1 are taken as roads.</source>
        <translation>Za silnice se považují jen linie, pro které platí %1.</translation>
    </message>
    <message>
        <source>a line has a coordinate of %1, %2</source>
        <translation>jedna linie má souřadnici %1, %2</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 lines or %3 vertices. Cut it down to the region of the event, or filter out minor roads.</source>
        <translation>Soubor %1 má více než povolených %2 linií nebo %3 vrcholů. Ořízněte jej na oblast události, nebo odfiltrujte méně významné cesty.</translation>
    </message>
    <message numerus="yes">
        <source>%n feature(s) have no line, or one of no length, and are left out.</source>
        <translation>
            <numerusform>%n prvek nemá linii, nebo má linii nulové délky, a je vynechán.</numerusform>
            <numerusform>%n prvky nemají linii, nebo mají linii nulové délky, a jsou vynechány.</numerusform>
            <numerusform>%n prvků nemá linii, nebo má linii nulové délky, a je vynecháno.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) are left out as not for cars: %1. To use a class, give it a speed.</source>
        <translation>
            <numerusform>%n linie je vynechána, protože není pro auta: %1. Chcete-li třídu použít, zadejte jí rychlost.</numerusform>
            <numerusform>%n linie jsou vynechány, protože nejsou pro auta: %1. Chcete-li třídu použít, zadejte jí rychlost.</numerusform>
            <numerusform>%n linií je vynecháno, protože nejsou pro auta: %1. Chcete-li třídu použít, zadejte jí rychlost.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n ferry line(s) are left out. Switch ferries on if crews can use them.</source>
        <translation>
            <numerusform>%n přívoz je vynechán. Mohou-li čety přívozy používat, zapněte je.</numerusform>
            <numerusform>%n přívozy jsou vynechány. Mohou-li je čety používat, zapněte je.</numerusform>
            <numerusform>%n přívozů je vynecháno. Mohou-li je čety používat, zapněte je.</numerusform>
        </translation>
    </message>
    <message>
        <source>All the lines of %1 are shorter than the tolerance. Check its coordinate system.</source>
        <translation>Všechny linie souboru %1 jsou kratší než tolerance. Zkontrolujte jeho souřadnicový systém.</translation>
    </message>
    <message>
        <source>%1 holds points, not roads. Choose a layer of lines.</source>
        <translation>Soubor %1 obsahuje body, nikoli silnice. Zvolte vrstvu linií.</translation>
    </message>
    <message>
        <source>%1 holds polygons, not roads. Choose a layer of lines.</source>
        <translation>Soubor %1 obsahuje polygony, nikoli silnice. Zvolte vrstvu linií.</translation>
    </message>
    <message>
        <source>%1 holds a table with no shapes. Choose a layer of lines.</source>
        <translation>Soubor %1 obsahuje tabulku bez geometrie. Zvolte vrstvu linií.</translation>
    </message>
    <message>
        <source>Of the layers in %1, “%2” is read. Its layers of lines are: %3.</source>
        <translation>Z vrstev souboru %1 se čte „%2“. Jeho liniové vrstvy jsou: %3.</translation>
    </message>
    <message>
        <source>%1 has no roads in it.</source>
        <translation>V souboru %1 nejsou žádné silnice.</translation>
    </message>
    <message>
        <source>%1 has no road lines in it. Choose a layer of roads. %2</source>
        <translation>V souboru %1 nejsou žádné linie silnic. Zvolte vrstvu silnic. %2</translation>
    </message>
    <message>
        <source>No road in %1 meets the filter “%2”. Change the filter.</source>
        <translation>Žádná silnice v souboru %1 nevyhovuje filtru „%2“. Změňte filtr.</translation>
    </message>
    <message>
        <source>Some ids in “%1” are missing or repeated, so those links get ids of their own.</source>
        <translation>Některé identifikátory v poli „%1“ chybějí nebo se opakují, tyto úseky proto dostanou vlastní.</translation>
    </message>
    <message>
        <source>%1 names no coordinate system, and is taken to be in %2 like the other files.</source>
        <translation>Soubor %1 neuvádí souřadnicový systém, předpokládá se tedy %2 jako u ostatních souborů.</translation>
    </message>
    <message>
        <source>The roads lie outside the area that %1 is meant for. Check the coordinate system.</source>
        <translation>Silnice leží mimo území, pro které je systém %1 určen. Zkontrolujte souřadnicový systém.</translation>
    </message>
    <message>
        <source>Some positions in %1 do not exist in %2. Choose the coordinate system that it really uses.</source>
        <translation>Některé polohy ze souboru %1 v systému %2 neexistují. Zvolte souřadnicový systém, který skutečně používá.</translation>
    </message>
    <message>
        <source>%1 lies far from the other roads. Check its coordinate system.</source>
        <translation>Soubor %1 leží daleko od ostatních silnic. Zkontrolujte jeho souřadnicový systém.</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) repeat other lines, wholly or in part, and are merged with them.</source>
        <translation>
            <numerusform>%n linie zcela nebo zčásti opakuje jiné linie a je s nimi sloučena.</numerusform>
            <numerusform>%n linie zcela nebo zčásti opakují jiné linie a jsou s nimi sloučeny.</numerusform>
            <numerusform>%n linií zcela nebo zčásti opakuje jiné linie a je s nimi sloučeno.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n piece(s) of road, %1 km in all, were not connected to the main network before the event, and do not count as cut off.</source>
        <translation>
            <numerusform>%n kus silnic o délce %1 km nebyl spojen s hlavní sítí ani před událostí a nepočítá se jako odříznutý.</numerusform>
            <numerusform>%n kusy silnic, celkem %1 km, nebyly spojeny s hlavní sítí ani před událostí a nepočítají se jako odříznuté.</numerusform>
            <numerusform>%n kusů silnic, celkem %1 km, nebylo spojeno s hlavní sítí ani před událostí a nepočítají se jako odříznuté.</numerusform>
        </translation>
    </message>
    <message>
        <source>Some pieces nearly touch the main network: a tolerance of %1 m would join them.</source>
        <translation>Některé kusy se hlavní sítě téměř dotýkají: spojila by je tolerance %1 m.</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) have no usable time in “%1”, and take one from their speed.</source>
        <translation>
            <numerusform>%n linie nemá v poli „%1“ použitelný čas, počítá se proto z rychlosti.</numerusform>
            <numerusform>%n linie nemají v poli „%1“ použitelný čas, počítá se proto z rychlosti.</numerusform>
            <numerusform>%n linií nemá v poli „%1“ použitelný čas, počítá se proto z rychlosti.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) have no usable speed in “%1”, and take that of their class.</source>
        <translation>
            <numerusform>%n linie nemá v poli „%1“ použitelnou rychlost a přebírá rychlost své třídy.</numerusform>
            <numerusform>%n linie nemají v poli „%1“ použitelnou rychlost a přebírají rychlost své třídy.</numerusform>
            <numerusform>%n linií nemá v poli „%1“ použitelnou rychlost a přebírá rychlost své třídy.</numerusform>
        </translation>
    </message>
    <message>
        <source>These speed codes have no speed yet: %1.</source>
        <translation>Tyto kódy rychlosti zatím nemají rychlost: %1.</translation>
    </message>
    <message>
        <source>The times in “%1” mean an average of %2 km/h. Check their unit.</source>
        <translation>Časy v poli „%1“ odpovídají průměrné rychlosti %2 km/h. Zkontrolujte jejich jednotku.</translation>
    </message>
    <message>
        <source>In row %2 of %1 a quotation mark is never closed. Correct it, or save the table again.</source>
        <translation>Na řádku %2 souboru %1 není uzavřena uvozovka. Opravte ji, nebo tabulku znovu uložte.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 cells. Remove the columns and rows that are not needed.</source>
        <translation>Soubor %1 má více než povolených %2 buněk. Odstraňte nepotřebné sloupce a řádky.</translation>
    </message>
    <message>
        <source>%1 has no sheet “%2”. Choose one of: %3.</source>
        <translation>Soubor %1 nemá list „%2“. Vyberte jeden z: %3.</translation>
    </message>
    <message>
        <source>Of the sheets in %1, only “%2” is read.</source>
        <translation>Z listů souboru %1 se čte jen „%2“.</translation>
    </message>
    <message>
        <source>“%1” is not a known encoding. Choose one such as UTF-8 or CP1250.</source>
        <translation>„%1“ není známé kódování. Zvolte například UTF-8 nebo CP1250.</translation>
    </message>
    <message>
        <source>%1 is not a table in plain text. Save it as CSV or XLSX.</source>
        <translation>Soubor %1 není tabulka v prostém textu. Uložte jej jako CSV nebo XLSX.</translation>
    </message>
    <message>
        <source>The text in %1 is read as %2, which is a guess. If names look wrong, choose another encoding.</source>
        <translation>Text souboru %1 se čte jako %2, což je odhad. Pokud názvy vypadají chybně, zvolte jiné kódování.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Sloupec %1</translation>
    </message>
    <message>
        <source>%1 has no rows of data below its header.</source>
        <translation>Soubor %1 nemá pod záhlavím žádné řádky s daty.</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB. Cut it down to the region of the event.</source>
        <translation>Soubor %1 je větší než povolených %2 MB. Ořízněte jej na oblast události.</translation>
    </message>
    <message>
        <source>%1 could not be read: %2. Check that you may read it and that no other program has locked it.</source>
        <translation>Soubor %1 se nepodařilo přečíst: %2. Ověřte, že jej smíte číst a že jej neuzamkl jiný program.</translation>
    </message>
    <message>
        <source>%1 unpacks to more than the limit of %2 MB for an archive of its size. If you trust it, unpack it and open the file inside.</source>
        <translation>Soubor %1 má po rozbalení více než %2 MB, což je mez pro archiv této velikosti. Pokud mu důvěřujete, rozbalte jej a otevřete soubor uvnitř.</translation>
    </message>
    <message>
        <source>the archive has no list of contents</source>
        <translation>archiv nemá seznam obsahu</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 features or %3 vertices. Cut it down to the region of the event.</source>
        <translation>Soubor %1 má více než povolených %2 prvků nebo %3 vrcholů. Ořízněte jej na oblast události.</translation>
    </message>
    <message>
        <source>the .%1 does not begin like a shapefile</source>
        <translation>soubor .%1 nezačíná jako shapefile</translation>
    </message>
    <message>
        <source>the .%1 has %2 of its %3 bytes</source>
        <translation>soubor .%1 má %2 ze svých %3 bajtů</translation>
    </message>
    <message>
        <source>the .dbf is shorter than its header says</source>
        <translation>soubor .dbf je kratší, než uvádí jeho hlavička</translation>
    </message>
    <message>
        <source>it has %1 shapes, but the .dbf has %2 rows</source>
        <translation>počet tvarů je %1, ale počet řádků v .dbf %2</translation>
    </message>
    <message>
        <source>%1 has no map layer in it. Choose a shapefile, GeoPackage, GeoJSON, FileGDB, FlatGeobuf or OpenStreetMap file.</source>
        <translation>V souboru %1 není žádná mapová vrstva. Zvolte shapefile, GeoPackage, GeoJSON, FileGDB, FlatGeobuf nebo soubor OpenStreetMap.</translation>
    </message>
    <message>
        <source>%1 is damaged, or is not a kind of map layer that Roadmend reads. Choose a shapefile, GeoPackage, GeoJSON, FileGDB, FlatGeobuf or OpenStreetMap file.</source>
        <translation>Soubor %1 je poškozený, nebo nejde o druh mapové vrstvy, který Roadmend umí číst. Zvolte shapefile, GeoPackage, GeoJSON, FileGDB, FlatGeobuf nebo soubor OpenStreetMap.</translation>
    </message>
    <message>
        <source>%1 has no .dbf beside it, so it has no attributes.</source>
        <translation>Vedle souboru %1 není soubor .dbf, nemá tedy žádné atributy.</translation>
    </message>
    <message>
        <source>%1 has no suitable layer “%2”. Choose one of: %3.</source>
        <translation>Soubor %1 nemá vhodnou vrstvu „%2“. Vyberte jednu z: %3.</translation>
    </message>
    <message>
        <source>The filter “%1” does not work on %2: %3 Write it like CLASS &lt;&gt; &apos;path&apos;, with these fields: %4.</source>
        <translation>Filtr „%1“ nelze na soubor %2 použít: %3 Zapište jej ve tvaru CLASS &lt;&gt; &apos;path&apos;, s těmito poli: %4.</translation>
    </message>
    <message>
        <source>it has %1 of its %2 features</source>
        <translation>má %1 ze svých %2 prvků</translation>
    </message>
    <message>
        <source>%1 does not say which format to write. End the name in .json or .csv.</source>
        <translation>Z názvu %1 není poznat, jaký formát zapsat. Zakončete jej příponou .json nebo .csv.</translation>
    </message>
    <message>
        <source>“%1” in row %2</source>
        <translation>„%1“ na řádku %2</translation>
    </message>
    <message>
        <source>%1 has more than the limit of %2 lists and objects, so it is not a scenario.</source>
        <translation>Soubor %1 má více než povolených %2 seznamů a objektů, není to tedy scénář.</translation>
    </message>
    <message>
        <source>%1 is a folder. Choose another name for the output.</source>
        <translation>%1 je složka. Zvolte pro výstup jiný název.</translation>
    </message>
    <message>
        <source>Two outputs would be written to %1, and one would replace the other. Choose another name for one of them.</source>
        <translation>Do %1 by se zapsaly dva výstupy a jeden by nahradil druhý. Zvolte pro jeden z nich jiný název.</translation>
    </message>
    <message>
        <source>%1 is a scenario, and this output is not. Choose another name for the output.</source>
        <translation>%1 je scénář, ale tento výstup ne. Zvolte pro výstup jiný název.</translation>
    </message>
    <message>
        <source>%1 exists and is not a plan, so it is not replaced. Choose another folder.</source>
        <translation>%1 existuje a není to plán, proto se nenahradí. Zvolte jinou složku.</translation>
    </message>
    <message>
        <source>Exporting %1 would also replace %2, which is not from an earlier export. Choose another name for the output.</source>
        <translation>Export do %1 by nahradil také %2, který nepochází z dřívějšího exportu. Zvolte pro výstup jiný název.</translation>
    </message>
    <message>
        <source>No shift is known between the datum of %1 and that of the roads, so its positions may be hundreds of metres off. Check them on the map, or convert both files to one system.</source>
        <translation>Mezi geodetickým datem souboru %1 a datem silnic není znám převod, takže polohy mohou být posunuté o stovky metrů. Zkontrolujte je v mapě, nebo převeďte oba soubory do jednoho systému.</translation>
    </message>
    <message numerus="yes">
        <source>%n way(s) use nodes that are not in the file, as at the edge of an extract. They are cut there.</source>
        <translation>
            <numerusform>%n cesta používá uzly, které v souboru nejsou, jako na okraji výřezu. Je tam přerušena.</numerusform>
            <numerusform>%n cesty používají uzly, které v souboru nejsou, jako na okraji výřezu. Jsou tam přerušeny.</numerusform>
            <numerusform>%n cest používá uzly, které v souboru nejsou, jako na okraji výřezu. Jsou tam přerušeny.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is a %2 file, which Roadmend does not read. Convert it to GeoTIFF in a GIS.</source>
        <translation>%1 je soubor %2, který Roadmend nečte. Převeďte ho v GIS na GeoTIFF.</translation>
    </message>
    <message>
        <source>%1 is a %2 file, which Roadmend does not read. Convert it to GeoPackage in a GIS.</source>
        <translation>%1 je soubor %2, který Roadmend nečte. Převeďte ho v GIS na GeoPackage.</translation>
    </message>
    <message>
        <source>%1 is a %2 archive, which Roadmend does not read. Unpack it first.</source>
        <translation>%1 je archiv %2, který Roadmend nečte. Nejdřív ho rozbalte.</translation>
    </message>
    <message>
        <source>%1 is a %2 file, which Roadmend does not read. Save its table as XLSX or CSV.</source>
        <translation>%1 je soubor %2, který Roadmend nečte. Uložte jeho tabulku jako XLSX nebo CSV.</translation>
    </message>
    <message>
        <source>%1 holds several rasters. Save the one that you need as a GeoTIFF.</source>
        <translation>%1 obsahuje více rastrů. Uložte ten, který potřebujete, jako GeoTIFF.</translation>
    </message>
    <message>
        <source>%1 is not a workbook that Roadmend reads, or it has a password. Save it as XLSX or CSV.</source>
        <translation>%1 není sešit, který Roadmend čte, nebo je chráněn heslem. Uložte ho jako XLSX nebo CSV.</translation>
    </message>
    <message>
        <source>The text in %1 could be in the encoding %2 or %3. Choose its encoding.</source>
        <translation>Text v souboru %1 může být v kódování %2 nebo %3. Zvolte jeho kódování.</translation>
    </message>
    <message>
        <source>%1 has no map layer in it that Roadmend reads from an archive. Unpack it, and open the file inside.</source>
        <translation>%1 neobsahuje mapovou vrstvu, kterou Roadmend čte z archivu. Rozbalte ho a otevřete soubor uvnitř.</translation>
    </message>
    <message>
        <source>The service that made %1 gave only part of its features. Download the rest too.</source>
        <translation>Služba, která vytvořila %1, vydala jen část prvků. Stáhněte i zbytek.</translation>
    </message>
    <message>
        <source>It needs a kind.</source>
        <translation>Chybí druh.</translation>
    </message>
    <message>
        <source>It needs the usual number of hours.</source>
        <translation>Chybí obvyklý počet hodin.</translation>
    </message>
    <message>
        <source>The usual time must lie between the shortest and the longest.</source>
        <translation>Obvyklá doba musí ležet mezi nejkratší a nejdelší.</translation>
    </message>
    <message>
        <source>The access must be bypassable, impassable, destroyed or clears.</source>
        <translation>Průjezdnost musí být bypassable, impassable, destroyed nebo clears.</translation>
    </message>
    <message>
        <source>Row %2 of the catalogue %1 cannot be used. %3</source>
        <translation>Řádek %2 katalogu %1 nelze použít. %3</translation>
    </message>
    <message>
        <source>“%1” is not a possible value of %2.</source>
        <translation>„%1“ není možná hodnota pro %2.</translation>
    </message>
    <message>
        <source>%1 is not a catalogue of kinds. Its columns must be: %2. It has: %3.</source>
        <translation>%1 není katalog druhů. Musí mít sloupce: %2. Má: %3.</translation>
    </message>
    <message>
        <source>An earlier row has the same kind.</source>
        <translation>Stejný druh má už dřívější řádek.</translation>
    </message>
    <message>
        <source>In %1, “%2” may say whether a report is closed, and not the road. Choose the field that says whether the road is closed, or none.</source>
        <translation>V souboru %1 může „%2“ říkat, zda je uzavřeno hlášení, nikoli silnice. Zvolte pole, které říká, zda je uzavřena silnice, nebo žádné.</translation>
    </message>
    <message>
        <source>It is not clear which roads %1 closes: “%2” may number its reports, and not the links. Choose the column of link ids, or add positions.</source>
        <translation>Není jasné, které silnice %1 uzavírá: „%2“ může číslovat hlášení, nikoli úseky. Zvolte sloupec s identifikátory úseků, nebo doplňte polohy.</translation>
    </message>
    <message>
        <source>Hazard value</source>
        <translation>Hodnota ohrožení</translation>
    </message>
    <message>
        <source>It is not clear which roads %1 closes. It needs coordinates, a road and a kilometre, or a column “link”. It has: %2.</source>
        <translation>Není jasné, které silnice %1 uzavírá. Potřebuje souřadnice, silnici a kilometr, nebo sloupec „link“. Má: %2.</translation>
    </message>
    <message>
        <source>%1 gives its positions by kilometre, but the roads have no kilometres. In the road settings, choose their fields or a layer of kilometre posts.</source>
        <translation>%1 udává polohy kilometrem, ale silnice nemají staničení. V nastavení silnic zvolte jeho pole nebo vrstvu kilometrovníků.</translation>
    </message>
    <message>
        <source>Link id</source>
        <translation>Identifikátor úseku</translation>
    </message>
    <message>
        <source>Road number</source>
        <translation>Číslo silnice</translation>
    </message>
    <message>
        <source>Kilometre</source>
        <translation>Kilometr</translation>
    </message>
    <message>
        <source>To kilometre</source>
        <translation>Do kilometru</translation>
    </message>
    <message>
        <source>Open or closed</source>
        <translation>Otevřeno, nebo uzavřeno</translation>
    </message>
    <message>
        <source>Kind of damage</source>
        <translation>Druh škody</translation>
    </message>
    <message>
        <source>Repair time</source>
        <translation>Doba opravy</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Průjezdnost</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Náklady</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Objem</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Délka</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Poznámka</translation>
    </message>
    <message>
        <source>%1 gives more than the limit of %2 sites. Cut it down to the region of the event.</source>
        <translation>%1 dává více překážek, než je limit %2. Ořízněte ho na oblast události.</translation>
    </message>
    <message>
        <source>%1 closes nearly all the roads. Check that it shows damage, and not heights or the area that was mapped.</source>
        <translation>%1 uzavírá téměř všechny silnice. Ověřte, že zobrazuje škody, a ne výšky nebo mapované území.</translation>
    </message>
    <message>
        <source>%1 is a raster, which has no fields, so “%2” is not used.</source>
        <translation>%1 je rastr, který nemá pole, takže „%2“ se nepoužije.</translation>
    </message>
    <message>
        <source>Blocks when above</source>
        <translation>Uzavírá nad hodnotou</translation>
    </message>
    <message>
        <source>All of these are read as damage: %1. To read only one, choose it.</source>
        <translation>Jako škody se čtou všechny tyto vrstvy: %1. Chcete-li jen jednu, zvolte ji.</translation>
    </message>
    <message>
        <source>It covers all the roads, so it is taken for the outline of the mapped area.</source>
        <translation>Pokrývá všechny silnice, proto se považuje za obrys mapovaného území.</translation>
    </message>
    <message>
        <source>Its state “%1” is none of: open, under way, not started.</source>
        <translation>Stav „%1“ není žádný z těchto: otevřeno, probíhá, nezahájeno.</translation>
    </message>
    <message>
        <source>The scenario has no crew “%1”.</source>
        <translation>Scénář nemá četu „%1“.</translation>
    </message>
    <message>
        <source>“%1” is not a time that can be left.</source>
        <translation>„%1“ není doba, která může zbývat.</translation>
    </message>
    <message>
        <source>It matches no site of the scenario.</source>
        <translation>Neodpovídá žádné překážce scénáře.</translation>
    </message>
    <message>
        <source>No road is within %1 m of one of its ends.</source>
        <translation>Do %1 m od jednoho z konců není žádná silnice.</translation>
    </message>
    <message>
        <source>No road leads from one of its ends to the other.</source>
        <translation>Z jednoho konce na druhý nevede žádná silnice.</translation>
    </message>
    <message>
        <source>“%1” is not a kilometre.</source>
        <translation>„%1“ není kilometr.</translation>
    </message>
    <message>
        <source>No road with this number has kilometres.</source>
        <translation>Žádná silnice s tímto číslem nemá staničení.</translation>
    </message>
    <message>
        <source>The number fits several roads: %1. Write it in full.</source>
        <translation>Číslo odpovídá více silnicím: %1. Napište ho celé.</translation>
    </message>
    <message>
        <source>The road has no such kilometre. Its own run from km %1 to km %2.</source>
        <translation>Silnice takový kilometr nemá. Vede od km %1 do km %2.</translation>
    </message>
    <message>
        <source>In these rows the link id and the position disagree: %1. The position is taken where it is on a road.</source>
        <translation>V těchto řádcích si identifikátor úseku a poloha odporují: %1. Leží-li poloha na silnici, má přednost.</translation>
    </message>
    <message>
        <source>These stretches reach beyond their road&apos;s kilometres, and are closed only as far as those go: %1.</source>
        <translation>Tyto úseky přesahují staničení své silnice a jsou uzavřeny jen po jeho konec: %1.</translation>
    </message>
    <message>
        <source>detour</source>
        <translation>objížďka</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) say that the road is open, and block nothing: %1.</source>
        <translation>
            <numerusform>%n řádek říká, že silnice je otevřená, a nic neuzavírá: %1.</numerusform>
            <numerusform>%n řádky říkají, že silnice je otevřená, a nic neuzavírají: %1.</numerusform>
            <numerusform>%n řádků říká, že silnice je otevřená, a nic neuzavírá: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is not clear whether these mean open or closed, so they are taken as closed: %1.</source>
        <translation>Není jasné, zda tyto hodnoty znamenají otevřeno, nebo uzavřeno, proto se berou jako uzavřeno: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) say that the road is destroyed, so no crew will repair it.</source>
        <translation>
            <numerusform>%n řádek říká, že silnice je zničená, takže ji žádná četa neopraví.</numerusform>
            <numerusform>%n řádky říkají, že silnice je zničená, takže ji žádná četa neopraví.</numerusform>
            <numerusform>%n řádků říká, že silnice je zničená, takže ji žádná četa neopraví.</numerusform>
        </translation>
    </message>
    <message>
        <source>From an XLS file, a duration such as 30:00 may come without its whole days. Check the repair times, or save the workbook as XLSX.</source>
        <translation>Ze souboru XLS se doba jako 30:00 může načíst bez celých dnů. Zkontrolujte doby oprav, nebo sešit uložte jako XLSX.</translation>
    </message>
    <message>
        <source>These are not a repair time, an access (bypassable, impassable, destroyed, clears) or an amount: %1. Their roads are blocked with the usual value. Correct it in the table of sites or in the file.</source>
        <translation>Tyto hodnoty nejsou doba opravy, průjezdnost (bypassable, impassable, destroyed, clears) ani množství: %1. Jejich silnice jsou uzavřeny s obvyklou hodnotou. Opravte ji v tabulce překážek nebo v souboru.</translation>
    </message>
    <message>
        <source>These name no known kind of damage: %1.</source>
        <translation>Tyto hodnoty neoznačují žádný známý druh škody: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n site(s) take the time that the catalogue assumes for their kind.</source>
        <translation>
            <numerusform>%n překážka má dobu, kterou pro její druh předpokládá katalog.</numerusform>
            <numerusform>%n překážky mají dobu, kterou pro jejich druh předpokládá katalog.</numerusform>
            <numerusform>%n překážek má dobu, kterou pro jejich druh předpokládá katalog.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n site(s) have no kind and no repair time. They are assumed to take %1 h for each link, plus %2 h for each damaged kilometre.</source>
        <translation>
            <numerusform>%n překážka nemá druh ani dobu opravy. Předpokládá se %1 h na každý úsek a %2 h na každý poškozený kilometr.</numerusform>
            <numerusform>%n překážky nemají druh ani dobu opravy. Předpokládá se %1 h na každý úsek a %2 h na každý poškozený kilometr.</numerusform>
            <numerusform>%n překážek nemá druh ani dobu opravy. Předpokládá se %1 h na každý úsek a %2 h na každý poškozený kilometr.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no band “%2”. Choose one of: %3.</source>
        <translation>%1 nemá pásmo „%2“. Zvolte jedno z těchto: %3.</translation>
    </message>
    <message>
        <source>%1 is a colour picture, and its colours are no measurements. Ask for the raster of values, or show it as a background and draw over it.</source>
        <translation>%1 je barevný obrázek a jeho barvy nejsou měření. Vyžádejte si rastr s hodnotami, nebo ho zobrazte jako podklad a kreslete přes něj.</translation>
    </message>
    <message>
        <source>%1 has several bands. Choose one of: %2.</source>
        <translation>%1 má více pásem. Zvolte jedno z těchto: %2.</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Pásmo</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Jednotka</translation>
    </message>
    <message>
        <source>In %1 the value %2 is taken to mean no data, although the file does not say so.</source>
        <translation>V souboru %1 se hodnota %2 považuje za chybějící údaj, ačkoli to soubor neuvádí.</translation>
    </message>
    <message>
        <source>%1 is a picture with a table of colours. The colours&apos; numbers are read as its values, so check the result on the map.</source>
        <translation>%1 je obrázek s tabulkou barev. Čísla barev se čtou jako hodnoty, proto výsledek zkontrolujte v mapě.</translation>
    </message>
    <message>
        <source>The table and the places have no codes or names in common. Choose the fields to join by. The table has: %1. The places have: %2.</source>
        <translation>Tabulka a sídla nemají společné kódy ani názvy. Zvolte pole, podle kterých se spojí. Tabulka má: %1. Sídla mají: %2.</translation>
    </message>
    <message>
        <source>Name of the place</source>
        <translation>Název sídla</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) of the table match no place, or more than one, and are left out: %1.</source>
        <translation>
            <numerusform>%n řádek tabulky neodpovídá žádnému sídlu, nebo odpovídá více sídlům, a je vynechán: %1.</numerusform>
            <numerusform>%n řádky tabulky neodpovídají žádnému sídlu, nebo odpovídají více sídlům, a jsou vynechány: %1.</numerusform>
            <numerusform>%n řádků tabulky neodpovídá žádnému sídlu, nebo odpovídá více sídlům, a je vynecháno: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n place(s) have no row in the table, so nobody is counted there: %1.</source>
        <translation>
            <numerusform>%n sídlo nemá v tabulce řádek, takže se v něm nikdo nepočítá: %1.</numerusform>
            <numerusform>%n sídla nemají v tabulce řádek, takže se v nich nikdo nepočítá: %1.</numerusform>
            <numerusform>%n sídel nemá v tabulce řádek, takže se v nich nikdo nepočítá: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has several rows with the same name and position, such as “%2”. Choose whether they add up, or only the largest counts.</source>
        <translation>%1 má více řádků se stejným názvem a polohou, například „%2“. Zvolte, zda se sčítají, nebo platí jen největší.</translation>
    </message>
    <message>
        <source>Another row for the same place counts its people.</source>
        <translation>Obyvatele téhož sídla počítá jiný řádek.</translation>
    </message>
    <message>
        <source>It is a total of other rows.</source>
        <translation>Je to součet jiných řádků.</translation>
    </message>
    <message>
        <source>Several fields of %1 could be the number of people. Choose one of: %2.</source>
        <translation>Počtem obyvatel může být více polí souboru %1. Zvolte jedno z těchto: %2.</translation>
    </message>
    <message>
        <source>%1 must have one layer of places, with positions, to join the table to.</source>
        <translation>%1 musí mít jednu vrstvu sídel s polohami, ke které se tabulka připojí.</translation>
    </message>
    <message>
        <source>Joined by</source>
        <translation>Spojeno podle</translation>
    </message>
    <message>
        <source>Joined to</source>
        <translation>Připojeno k</translation>
    </message>
    <message>
        <source>Several layers or sheets of %1 may count the same people. Choose one of: %2.</source>
        <translation>Více vrstev nebo listů souboru %1 může počítat tytéž obyvatele. Zvolte jednu možnost: %2.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Název</translation>
    </message>
    <message>
        <source>Number of people</source>
        <translation>Počet obyvatel</translation>
    </message>
    <message>
        <source>It is not clear which columns of %1 have the coordinates. Choose among: %2. If it has none, join it to a layer of places.</source>
        <translation>Není jasné, které sloupce souboru %1 obsahují souřadnice. Vyberte z těchto: %2. Pokud žádné nemá, připojte ho k vrstvě sídel.</translation>
    </message>
    <message>
        <source>No field is called population, so “%1” is taken for the number of people.</source>
        <translation>Žádné pole se nejmenuje počet obyvatel, proto se za něj považuje „%1“.</translation>
    </message>
    <message>
        <source>Its area reaches far beyond the roads, so only %1 % of its people are counted.</source>
        <translation>Plocha sahá daleko za silnice, proto se počítá jen %1 % jejích obyvatel.</translation>
    </message>
    <message>
        <source>%1 holds a table with no shapes. Save it as CSV or XLSX.</source>
        <translation>%1 obsahuje tabulku bez geometrie. Uložte ji jako CSV nebo XLSX.</translation>
    </message>
    <message>
        <source>%1 has only lines. Choose a layer of points or polygons, a raster or a table.</source>
        <translation>%1 obsahuje jen linie. Zvolte vrstvu bodů nebo polygonů, rastr nebo tabulku.</translation>
    </message>
    <message>
        <source>It is not clear which layer of %1 to read. Choose one of: %2.</source>
        <translation>Není jasné, kterou vrstvu souboru %1 číst. Zvolte jednu z těchto: %2.</translation>
    </message>
    <message>
        <source>These layers of %1 are not read: %2.</source>
        <translation>Tyto vrstvy souboru %1 se nečtou: %2.</translation>
    </message>
    <message>
        <source>Declared coordinate system</source>
        <translation>Uvedený souřadnicový systém</translation>
    </message>
    <message>
        <source>%1 has shapes of its own, so the columns of coordinates are not used.</source>
        <translation>%1 má vlastní geometrii, proto se sloupce se souřadnicemi nepoužijí.</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Vrstva</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>List</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>Kódování textu</translation>
    </message>
    <message>
        <source>%1 is not a raster, so the band “%2” is not used.</source>
        <translation>%1 není rastr, proto se pásmo „%2“ nepoužije.</translation>
    </message>
    <message>
        <source>The roads&apos; measures begin at 0 on each line, so they are not taken as kilometres.</source>
        <translation>Míry silnic začínají na každé linii nulou, proto se nepovažují za staničení.</translation>
    </message>
    <message>
        <source>The roads&apos; measures fit the lines&apos; lengths in no unit, so they are not taken as kilometres. To use them anyway, choose their unit.</source>
        <translation>Míry silnic neodpovídají délkám linií v žádné jednotce, proto se nepovažují za staničení. Chcete-li je přesto použít, zvolte jejich jednotku.</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s) are drawn against their kilometres, as their neighbours show, and are read so.</source>
        <translation>
            <numerusform>%n linie je podle sousedních nakreslena proti směru staničení a tak se i čte.</numerusform>
            <numerusform>%n linie jsou podle sousedních nakresleny proti směru staničení a tak se i čtou.</numerusform>
            <numerusform>%n linií je podle sousedních nakresleno proti směru staničení a tak se i čte.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is not clear which field of %1 has the kilometres. Choose one of: %2.</source>
        <translation>Není jasné, které pole souboru %1 obsahuje staničení. Zvolte jedno z těchto: %2.</translation>
    </message>
    <message>
        <source>Kilometre of a post</source>
        <translation>Kilometr kilometrovníku</translation>
    </message>
    <message>
        <source>Road of a post</source>
        <translation>Silnice kilometrovníku</translation>
    </message>
    <message>
        <source>No two posts of %1 follow each other on a road, so it gives no kilometres.</source>
        <translation>Žádné dva kilometrovníky ze souboru %1 na silnici nenásledují po sobě, takže nedává staničení.</translation>
    </message>
    <message numerus="yes">
        <source>%n kilometre post(s) lie off their road, or do not fit their neighbours. The road has no kilometres there.</source>
        <translation>
            <numerusform>%n kilometrovník leží mimo svou silnici nebo neodpovídá sousedním. Silnice tam nemá staničení.</numerusform>
            <numerusform>%n kilometrovníky leží mimo svou silnici nebo neodpovídají sousedním. Silnice tam nemá staničení.</numerusform>
            <numerusform>%n kilometrovníků leží mimo svou silnici nebo neodpovídá sousedním. Silnice tam nemá staničení.</numerusform>
        </translation>
    </message>
    <message>
        <source>It is not clear which layer of %1 has the roads. Choose among: %2.</source>
        <translation>Není jasné, která vrstva souboru %1 obsahuje silnice. Vyberte z těchto: %2.</translation>
    </message>
    <message>
        <source>By its name, “%1” is not a layer of roads. Check that it is the right one.</source>
        <translation>Podle názvu není „%1“ vrstva silnic. Ověřte, že je to ta správná.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Čas</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Rychlost</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Třída</translation>
    </message>
    <message>
        <source>Road name</source>
        <translation>Název silnice</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Důležitost</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Úroveň</translation>
    </message>
    <message>
        <source>Level at the end</source>
        <translation>Úroveň na konci</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Most</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>Tunel</translation>
    </message>
    <message>
        <source>Time back</source>
        <translation>Doba zpět</translation>
    </message>
    <message>
        <source>Road or path</source>
        <translation>Silnice, nebo stezka</translation>
    </message>
    <message>
        <source>Built or planned</source>
        <translation>Postaveno, nebo v plánu</translation>
    </message>
    <message>
        <source>Start node</source>
        <translation>Počáteční uzel</translation>
    </message>
    <message>
        <source>End node</source>
        <translation>Koncový uzel</translation>
    </message>
    <message>
        <source>From kilometre</source>
        <translation>Od kilometru</translation>
    </message>
    <message>
        <source>“%1” is not taken for travel times: in no unit does it give most roads a likely speed.</source>
        <translation>„%1“ se nepovažuje za jízdní doby: v žádné jednotce nedává většině silnic věrohodnou rychlost.</translation>
    </message>
    <message>
        <source>The kilometre posts %1 are missing, so the roads have no kilometres from them.</source>
        <translation>Kilometrovníky %1 chybějí, takže z nich silnice nemají staničení.</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Staničení</translation>
    </message>
    <message>
        <source>M values</source>
        <translation>Hodnoty M</translation>
    </message>
    <message>
        <source>Unit of kilometres</source>
        <translation>Jednotka staničení</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Souřadnicový systém</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtr</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Jednotka času</translation>
    </message>
    <message>
        <source>Unit of speed</source>
        <translation>Jednotka rychlosti</translation>
    </message>
    <message>
        <source>The speeds in “%1” name no unit, and here they could be in mph or in km/h. Choose their unit.</source>
        <translation>Rychlosti v poli „%1“ neuvádějí jednotku a zde mohou být v mph i v km/h. Zvolte jejich jednotku.</translation>
    </message>
    <message>
        <source>%1 % of the roads&apos; length has no time, speed or class, so a speed of %2 km/h is assumed. Paths among those lines cannot be told from roads.</source>
        <translation>%1 % délky silnic nemá dobu, rychlost ani třídu, proto se předpokládá rychlost %2 km/h. Stezky mezi těmito liniemi nelze odlišit od silnic.</translation>
    </message>
    <message>
        <source>%1 % of the roads&apos; length is driven at an assumed %2 km/h, as its class says nothing known about speed: %3. Give those classes a speed, or 0 if they are no roads.</source>
        <translation>Na %1 % délky silnic se předpokládá %2 km/h, protože jejich třída o rychlosti nic známého neříká: %3. Zadejte těmto třídám rychlost, nebo 0, pokud to nejsou silnice.</translation>
    </message>
    <message>
        <source>The speeds in “%1” name no unit. By their values and by where the roads lie, they are read as mph.</source>
        <translation>Rychlosti v poli „%1“ neuvádějí jednotku. Podle hodnot a polohy silnic se čtou jako mph.</translation>
    </message>
    <message>
        <source>no class</source>
        <translation>bez třídy</translation>
    </message>
    <message numerus="yes">
        <source>%n road(s) are left out for their access, or cut at a barrier that stops cars. Switch restricted roads on if crews can use them.</source>
        <translation>
            <numerusform>%n silnice je vynechána kvůli zákazu vjezdu nebo přerušena u zábrany pro auta. Mohou-li ji čety použít, zapněte silnice s omezením.</numerusform>
            <numerusform>%n silnice jsou vynechány kvůli zákazu vjezdu nebo přerušeny u zábrany pro auta. Mohou-li je čety použít, zapněte silnice s omezením.</numerusform>
            <numerusform>%n silnic je vynecháno kvůli zákazu vjezdu nebo přerušeno u zábrany pro auta. Mohou-li je čety použít, zapněte silnice s omezením.</numerusform>
        </translation>
    </message>
    <message>
        <source>In %1 either order of latitude and longitude puts the rows near the roads. Choose their order.</source>
        <translation>V souboru %1 leží řádky blízko silnic při obou pořadích zeměpisné šířky a délky. Zvolte jejich pořadí.</translation>
    </message>
    <message>
        <source>It is not clear which columns of %1 have the coordinates. Choose among: %2.</source>
        <translation>Není jasné, které sloupce souboru %1 obsahují souřadnice. Vyberte z těchto: %2.</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Poloha</translation>
    </message>
    <message>
        <source>X or longitude</source>
        <translation>X nebo zeměpisná délka</translation>
    </message>
    <message>
        <source>Y or latitude</source>
        <translation>Y nebo zeměpisná šířka</translation>
    </message>
    <message>
        <source>End of the stretch</source>
        <translation>Konec úseku</translation>
    </message>
    <message numerus="yes">
        <source>%n site(s) are on roads that these settings leave out, and are dropped: %1.</source>
        <translation>
            <numerusform>%n překážka leží na silnici, kterou toto nastavení vynechává, a odpadá: %1.</numerusform>
            <numerusform>%n překážky leží na silnicích, které toto nastavení vynechává, a odpadají: %1.</numerusform>
            <numerusform>%n překážek leží na silnicích, které toto nastavení vynechává, a odpadá: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>The kept plan “%1” no longer fits the roads. It stays in the file, but cannot be shown.</source>
        <translation>Uchovaný plán „%1“ už neodpovídá silnicím. V souboru zůstává, ale nelze ho zobrazit.</translation>
    </message>
    <message>
        <source>The plan that was saved with the scenario no longer fits the roads. Plan again.</source>
        <translation>Plán uložený se scénářem už neodpovídá silnicím. Naplánujte znovu.</translation>
    </message>
    <message>
        <source>Last plan on the earlier roads</source>
        <translation>Poslední plán na dřívějších silnicích</translation>
    </message>
    <message>
        <source>It must be a list of words in quotes, such as [&quot;trees&quot;, &quot;mud&quot;].</source>
        <translation>Musí to být seznam slov v uvozovkách, například [&quot;trees&quot;, &quot;mud&quot;].</translation>
    </message>
    <message>
        <source>The site runs from %1 to %2 of its link, but “from” must be less than “to”.</source>
        <translation>Překážka sahá od %1 do %2 svého úseku, ale „from“ musí být menší než „to“.</translation>
    </message>
    <message>
        <source>The site overlaps site number %1 of “blocked”, on the same link. Make them one site, or move their ends apart.</source>
        <translation>Překážka se na stejném úseku překrývá s překážkou číslo %1 v „blocked“. Spojte je v jednu, nebo jejich konce oddalte.</translation>
    </message>
    <message numerus="yes">
        <source>The road file has changed. %n site(s) found their roads again by position.</source>
        <translation>
            <numerusform>Soubor silnic se změnil. %n překážka našla svou silnici znovu podle polohy.</numerusform>
            <numerusform>Soubor silnic se změnil. %n překážky našly své silnice znovu podle polohy.</numerusform>
            <numerusform>Soubor silnic se změnil. %n překážek našlo své silnice znovu podle polohy.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The road file has changed, and %n site(s) may not cover just what they did. Check that the right stretch is closed: %1.</source>
        <translation>
            <numerusform>Soubor silnic se změnil a %n překážka nemusí pokrývat totéž co dřív. Ověřte, že je uzavřen správný úsek: %1.</numerusform>
            <numerusform>Soubor silnic se změnil a %n překážky nemusejí pokrývat totéž co dřív. Ověřte, že je uzavřen správný úsek: %1.</numerusform>
            <numerusform>Soubor silnic se změnil a %n překážek nemusí pokrývat totéž co dřív. Ověřte, že je uzavřen správný úsek: %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The road file has changed, and %n site(s) no longer fit any road and are left out. Mark them again: %1.</source>
        <translation>
            <numerusform>Soubor silnic se změnil a %n překážka už neleží na žádné silnici a je vynechána. Vyznačte ji znovu: %1.</numerusform>
            <numerusform>Soubor silnic se změnil a %n překážky už neleží na žádné silnici a jsou vynechány. Vyznačte je znovu: %1.</numerusform>
            <numerusform>Soubor silnic se změnil a %n překážek už neleží na žádné silnici a je vynecháno. Vyznačte je znovu: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 exists and was not made by Roadmend, so it is not replaced. Choose another folder.</source>
        <translation>%1 existuje a nevytvořil jej Roadmend, proto nebude nahrazen. Zvolte jinou složku.</translation>
    </message>
    <message>
        <source>An update cannot come before the start of its plan.</source>
        <translation>Aktualizace nemůže předcházet začátku svého plánu.</translation>
    </message>
    <message numerus="yes">
        <source>%n site(s) are on a link that is listed again further on. The later entry counts.</source>
        <translation>
            <numerusform>%n překážka je na úseku, který je dále uveden znovu. Platí pozdější záznam.</numerusform>
            <numerusform>%n překážky jsou na úseku, který je dále uveden znovu. Platí pozdější záznam.</numerusform>
            <numerusform>%n překážek je na úseku, který je dále uveden znovu. Platí pozdější záznam.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” may have thousands or decimals. Write it as 1200 or as 1.2.</source>
        <translation>„%1“ může mít tisíce i desetinná místa. Napište 1200, nebo 1.2.</translation>
    </message>
    <message>
        <source>These columns of the catalogue %1 are not used: %2. To use one, name it as one of: %3.</source>
        <translation>Tyto sloupce katalogu %1 se nepoužijí: %2. Má-li se některý použít, dejte mu jeden z těchto názvů: %3.</translation>
    </message>
    <message>
        <source>“%1” is not a date and time. One is written like 2025-09-15T06:30, or 2025-09-15T06:30+02:00 with its offset.</source>
        <translation>„%1“ není datum a čas. Zapisují se ve tvaru 2025-09-15T06:30, nebo s posunem 2025-09-15T06:30+02:00.</translation>
    </message>
    <message>
        <source>%1 does not exist in %2, because the clocks go forward then.</source>
        <translation>Čas %1 v pásmu %2 neexistuje, protože se tehdy hodiny posouvají dopředu.</translation>
    </message>
    <message>
        <source>%1 comes twice in %2, because the clocks go back then.</source>
        <translation>Čas %1 nastává v pásmu %2 dvakrát, protože se tehdy hodiny vracejí.</translation>
    </message>
    <message>
        <source>Write %1 or %2.</source>
        <translation>Napište %1, nebo %2.</translation>
    </message>
    <message>
        <source>It is taken as %1.</source>
        <translation>Použije se %1.</translation>
    </message>
    <message>
        <source>“%1” is not a time zone that this computer knows. Give a name such as Europe/Prague, or an offset such as +02:00.</source>
        <translation>Časové pásmo „%1“ tento počítač nezná. Zadejte název, například Europe/Prague, nebo posun, například +02:00.</translation>
    </message>
    <message>
        <source>The event has no start, so “%1” cannot be placed in it. Set the start first.</source>
        <translation>Událost nemá začátek, takže do ní čas „%1“ nelze zařadit. Nejprve nastavte začátek.</translation>
    </message>
    <message>
        <source>%1 names no time zone, so its times are taken to be in this computer&apos;s, %2. If the event is elsewhere, choose its zone under Advanced.</source>
        <translation>Soubor %1 neuvádí časové pásmo, a tak se jeho časy čtou v pásmu tohoto počítače, %2. Je-li událost jinde, zvolte její pásmo v okně Pokročilé.</translation>
    </message>
    <message>
        <source>%1 has had %2 open on the computer %3 since %4.</source>
        <translation>%1 má soubor %2 otevřený na počítači %3 od %4.</translation>
    </message>
    <message>
        <source>Somebody</source>
        <translation>Někdo</translation>
    </message>
    <message>
        <source>Nothing was saved. Choose another name, or ask them to close it.</source>
        <translation>Nic se neuložilo. Zvolte jiný název, nebo požádejte o zavření souboru.</translation>
    </message>
    <message>
        <source>The event has no site number %1.</source>
        <translation>Událost nemá překážku číslo %1.</translation>
    </message>
    <message>
        <source>It matches several sites. Give the site&apos;s number, position, or road and kilometre.</source>
        <translation>Odpovídá několika překážkám. Uveďte číslo překážky, polohu, nebo silnici a kilometr.</translation>
    </message>
    <message>
        <source>%1 has no column “state”. Give it the columns site, state, remaining_h and crew.</source>
        <translation>%1 nemá sloupec „state“. Použijte sloupce site, state, remaining_h a crew.</translation>
    </message>
    <message>
        <source>No row of %1 can be used. It needs the columns site or link, and state. %2</source>
        <translation>Žádný řádek souboru %1 nelze použít. Potřebuje sloupec site nebo link a sloupec state. %2</translation>
    </message>
    <message>
        <source>No earlier entry has the number %1.</source>
        <translation>Žádný dřívější záznam nemá číslo %1.</translation>
    </message>
    <message>
        <source>It comes after the update that it belongs to.</source>
        <translation>Je pozdější než aktualizace, ke které patří.</translation>
    </message>
    <message>
        <source>It must be the same as “at_s”.</source>
        <translation>Musí být stejný jako „at_s“.</translation>
    </message>
    <message>
        <source>It names a site, %1, that the log never reports.</source>
        <translation>Uvádí překážku %1, která v deníku není nikde nahlášena.</translation>
    </message>
    <message>
        <source>It names a crew, %1, that the log does not have.</source>
        <translation>Uvádí četu %1, kterou deník nemá.</translation>
    </message>
    <message>
        <source>It comes before site %1 was first reported.</source>
        <translation>Je dřívější než první hlášení překážky %1.</translation>
    </message>
    <message>
        <source>It comes after the latest update.</source>
        <translation>Je pozdější než poslední aktualizace.</translation>
    </message>
    <message>
        <source>An earlier entry has the same number.</source>
        <translation>Stejné číslo má už dřívější záznam.</translation>
    </message>
    <message>
        <source>That is entry %1 of the log.</source>
        <translation>To je záznam deníku číslo %1.</translation>
    </message>
    <message>
        <source>It must be the time of the log&apos;s latest update, %1.</source>
        <translation>Musí to být čas poslední aktualizace v deníku, %1.</translation>
    </message>
    <message>
        <source>An update of the log is out of order or cannot be read, and is left out.</source>
        <translation>Jedna aktualizace v deníku je mimo pořadí nebo ji nelze přečíst, a vynechává se.</translation>
    </message>
    <message>
        <source>Earlier orders use roads that the road file no longer has, so their sites count as opened at the time of the next update.</source>
        <translation>Dřívější příkazy vedou po silnicích, které soubor silnic už nemá, takže se jejich překážky počítají za otevřené v čase další aktualizace.</translation>
    </message>
    <message>
        <source>Ways are numbered from 1, in their order.</source>
        <translation>Cesty se číslují popořadě od 1.</translation>
    </message>
    <message>
        <source>A link of a way is written like &quot;+458&quot;, &quot;-458&quot; or [&quot;458&quot;, 0, 0.3].</source>
        <translation>Úsek cesty se zapisuje jako &quot;+458&quot;, &quot;-458&quot; nebo [&quot;458&quot;, 0, 0.3].</translation>
    </message>
    <message>
        <source>A job lists a site&apos;s id, the number of a way, and two times of at most ten years.</source>
        <translation>Úkol uvádí číslo překážky, číslo cesty a dva časy do deseti let.</translation>
    </message>
    <message>
        <source>Several sites have the id %1. The first keeps it, and the others get new ones.</source>
        <translation>Číslo %1 má několik překážek. První si je ponechá a ostatní dostanou nová.</translation>
    </message>
    <message>
        <source>%1 was not saved, because it could not be opened again. The cause is the key “%2”. %3</source>
        <translation>Soubor %1 nebyl uložen, protože by nešel znovu otevřít. Příčinou je klíč „%2“. %3</translation>
    </message>
</context>
<context>
    <name>Furniture</name>
    <message>
        <source>N</source>
        <comment>north</comment>
        <translation>S</translation>
    </message>
</context>
<context>
    <name>ImportFiles</name>
    <message>
        <source>All files</source>
        <translation>Všechny soubory</translation>
    </message>
    <message>
        <source>Road files</source>
        <translation>Soubory silnic</translation>
    </message>
    <message>
        <source>Places, tables and rasters</source>
        <translation>Sídla, tabulky a rastry</translation>
    </message>
    <message>
        <source>Hazard layers and tables</source>
        <translation>Vrstvy ohrožení a tabulky</translation>
    </message>
    <message>
        <source>The road file has moved</source>
        <translation>Soubor silnic byl přesunut</translation>
    </message>
    <message>
        <source>This scenario needs the road file %1, which is no longer in %2.</source>
        <translation>Tento scénář potřebuje soubor silnic %1, který už není ve složce %2.</translation>
    </message>
    <message>
        <source>Find it…</source>
        <translation>Najít jej…</translation>
    </message>
    <message>
        <source>Where is %1 now?</source>
        <translation>Kde je nyní %1?</translation>
    </message>
</context>
<context>
    <name>PlanColumns</name>
    <message>
        <source>Finish</source>
        <translation>Dokončení</translation>
    </message>
    <message>
        <source>Person-hours</source>
        <translation>Osobohodiny</translation>
    </message>
    <message>
        <source>Sites repaired</source>
        <translation>Odstraněné překážky</translation>
    </message>
</context>
<context>
    <name>Samples</name>
    <message>
        <source>Flooded region</source>
        <translation>Zaplavený kraj</translation>
    </message>
    <message>
        <source>An invented region after a flood, ready to plan.</source>
        <translation>Smyšlený kraj po povodni, připravený k plánování.</translation>
    </message>
    <message>
        <source>Sioux Falls</source>
        <translation>Sioux Falls</translation>
    </message>
    <message>
        <source>The classic small test network, with an invented event.</source>
        <translation>Klasická malá testovací síť se smyšlenou událostí.</translation>
    </message>
    <message>
        <source>Storm in the region</source>
        <translation>Bouře v kraji</translation>
    </message>
    <message>
        <source>An invented storm, with slides, water, shifts and kinds of crew.</source>
        <translation>Smyšlená bouře se sesuvy, vodou, směnami a různými typy čet.</translation>
    </message>
</context>
<context>
    <name>TimeAxis</name>
    <message>
        <source>now</source>
        <translation>nyní</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>Plans the routes of road repair crews after a disaster.</source>
        <translation>Plánuje trasy silničních opravárenských čet po katastrofě.</translation>
    </message>
    <message>
        <source>A scenario or road files to open.</source>
        <translation>Scénář nebo soubory silnic, které se mají otevřít.</translation>
    </message>
</context>
<context>
    <name>roadmend::AdvancedDialog</name>
    <message>
        <source>Advanced</source>
        <translation>Pokročilé</translation>
    </message>
    <message>
        <source>Reset the search</source>
        <translation>Obnovit výchozí hledání</translation>
    </message>
</context>
<context>
    <name>roadmend::AnalysisDialog</name>
    <message>
        <source>The answer appears here.</source>
        <translation>Zde se objeví odpověď.</translation>
    </message>
    <message>
        <source>&amp;Work it out</source>
        <translation>&amp;Spočítat</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Průběh</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Zavřít</translation>
    </message>
    <message>
        <source>&amp;Save the table…</source>
        <translation>&amp;Uložit tabulku…</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Zrušit</translation>
    </message>
    <message>
        <source>The scenario has changed. Work it out again.</source>
        <translation>Scénář se změnil. Spočítejte odpověď znovu.</translation>
    </message>
    <message>
        <source>Save the table</source>
        <translation>Uložit tabulku</translation>
    </message>
    <message>
        <source>Tables (*.csv *.json)</source>
        <translation>Tabulky (*.csv *.json)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Uloženo jako %1.</translation>
    </message>
</context>
<context>
    <name>roadmend::AnalysisMenu</name>
    <message>
        <source>&amp;Analysis</source>
        <translation>&amp;Analýza</translation>
    </message>
    <message>
        <source>&amp;Budget and link importance…</source>
        <translation>&amp;Rozpočet a důležitost úseků…</translation>
    </message>
    <message>
        <source>&amp;Time against people…</source>
        <translation>Č&amp;as proti obyvatelům…</translation>
    </message>
    <message>
        <source>How many &amp;crews?…</source>
        <translation>&amp;Kolik čet?…</translation>
    </message>
    <message>
        <source>&amp;Weak links…</source>
        <translation>&amp;Slabá místa sítě…</translation>
    </message>
    <message>
        <source>&amp;Study of the paper&apos;s method…</source>
        <translation>Studie &amp;metody z článku…</translation>
    </message>
    <message>
        <source>For r&amp;esearchers</source>
        <translation>Pro &amp;výzkumníky</translation>
    </message>
</context>
<context>
    <name>roadmend::Autosave</name>
    <message>
        <source>Autosave failed, so save your work yourself. %1</source>
        <translation>Automatické ukládání selhalo, uložte proto práci sami. %1</translation>
    </message>
</context>
<context>
    <name>roadmend::BaseCard</name>
    <message>
        <source>Crews</source>
        <translation>Čety</translation>
    </message>
    <message>
        <source>Remove the base</source>
        <translation>Odebrat základnu</translation>
    </message>
    <message>
        <source>Base: %1</source>
        <translation>Základna: %1</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Název</translation>
    </message>
</context>
<context>
    <name>roadmend::BaseList</name>
    <message>
        <source>Crews at %1</source>
        <translation>Čety – %1</translation>
    </message>
    <message numerus="yes">
        <source>%n more base(s) are on the map.</source>
        <translation>
            <numerusform>Na mapě je ještě %n základna.</numerusform>
            <numerusform>Na mapě jsou ještě %n základny.</numerusform>
            <numerusform>Na mapě je ještě %n základen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::BaseTool</name>
    <message>
        <source>Click to add a base, and type its number of crews. Click a base to change it, or drag it.</source>
        <translation>Kliknutím přidáte základnu; pak napište počet jejích čet. Základnu změníte kliknutím a přesunete tažením.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n crew(s)</source>
        <translation>
            <numerusform>%1: %n četa</numerusform>
            <numerusform>%1: %n čety</numerusform>
            <numerusform>%1: %n čet</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::BlockTool</name>
    <message>
        <source>Click where a road is blocked, or drag along it. Shift+click closes the whole link. Click a site to remove it.</source>
        <translation>Klikněte tam, kde je silnice uzavřená, nebo po ní táhněte. Shift+kliknutí uzavře celý úsek. Kliknutím na překážku ji odeberete.</translation>
    </message>
</context>
<context>
    <name>roadmend::CatalogueDialog</name>
    <message>
        <source>Kinds of damage</source>
        <translation>Druhy škod</translation>
    </message>
    <message>
        <source>Types of crew</source>
        <translation>Typy čet</translation>
    </message>
    <message>
        <source>Kinds and crew types</source>
        <translation>Druhy škod a typy čet</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>Kind %1</source>
        <translation>Druh %1</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>Typ %1</translation>
    </message>
    <message>
        <source>Starting values</source>
        <translation>Výchozí hodnoty</translation>
    </message>
    <message>
        <source>The starting values are assumptions: replace them with your own. Sites and crews that exist keep the values that they have.</source>
        <translation>Výchozí hodnoty jsou předpoklady: nahraďte je vlastními. Stávající překážky a čety si své hodnoty ponechají.</translation>
    </message>
    <message>
        <source>Add a kind</source>
        <translation>Přidat druh</translation>
    </message>
    <message>
        <source>Add a type</source>
        <translation>Přidat typ</translation>
    </message>
    <message>
        <source>Each kind needs a name of its own, with no comma in it.</source>
        <translation>Každý druh potřebuje vlastní název bez čárky.</translation>
    </message>
    <message>
        <source>“%1” is not among the kinds of damage above.</source>
        <translation>„%1“ není mezi druhy škod výše.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Druh</translation>
    </message>
    <message>
        <source>Usual time</source>
        <translation>Obvyklá doba</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>Nejkratší</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Nejdelší</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Průjezdnost</translation>
    </message>
    <message>
        <source>Setting up</source>
        <translation>Příprava</translation>
    </message>
    <message>
        <source>m³ per hour</source>
        <translation>m³ za hodinu</translation>
    </message>
    <message>
        <source>A site with a volume takes the time for setting up, plus its volume at this pace.</source>
        <translation>Překážka s objemem zabere dobu přípravy a k tomu svůj objem tímto tempem.</translation>
    </message>
    <message>
        <source>Crews on a large site</source>
        <translation>Čet na velké překážce</translation>
    </message>
    <message>
        <source>2 is twice as fast as usual.</source>
        <translation>2 je dvakrát rychleji než obvykle.</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Work rate</source>
        <translation>Tempo práce</translation>
    </message>
    <message>
        <source>Drive rate</source>
        <translation>Tempo jízdy</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>Odstraňuje</translation>
    </message>
    <message>
        <source>Everything</source>
        <translation>Vše</translation>
    </message>
    <message>
        <source>Kinds, with commas. Leave it empty for all.</source>
        <translation>Druhy oddělené čárkami. Prázdné znamená všechny.</translation>
    </message>
    <message>
        <source>Import a table…</source>
        <translation>Importovat tabulku…</translation>
    </message>
    <message>
        <source>Export the table…</source>
        <translation>Exportovat tabulku…</translation>
    </message>
    <message>
        <source>Import kinds of damage</source>
        <translation>Import druhů škod</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.ods)</source>
        <translation>Tabulky (*.csv *.tsv *.txt *.xlsx *.ods)</translation>
    </message>
    <message>
        <source>Export the kinds of damage</source>
        <translation>Export druhů škod</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabulky (*.csv)</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Uloženo jako %1.</translation>
    </message>
</context>
<context>
    <name>roadmend::CellText</name>
    <message>
        <source>This column cannot be changed, and “%1” is not what it holds here.</source>
        <translation>Tento sloupec nelze měnit a „%1“ v něm na tomto řádku není.</translation>
    </message>
    <message>
        <source>It needs a value.</source>
        <translation>Hodnota nesmí chybět.</translation>
    </message>
    <message>
        <source>“%1” is not a length of time. Write it as 2 h 30 min, 2:30, 45 min or 2.5.</source>
        <translation>„%1“ není doba. Napište ji jako 2 h 30 min, 2:30, 45 min nebo 2,5.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ není číslo.</translation>
    </message>
    <message>
        <source>“%1” is too small: the least is %2.</source>
        <translation>„%1“ je příliš málo: nejméně lze zadat %2.</translation>
    </message>
    <message>
        <source>“%1” is too large: the most is %2.</source>
        <translation>„%1“ je příliš mnoho: nejvýše lze zadat %2.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>„%1“ není celé číslo.</translation>
    </message>
    <message>
        <source>“%1” is not one of these: %2.</source>
        <translation>„%1“ není žádná z možností: %2.</translation>
    </message>
</context>
<context>
    <name>roadmend::Checklist</name>
    <message>
        <source>“%1” is not a time from %2 to %3. Type it like one of these.</source>
        <translation>„%1“ není čas od %2 do %3. Napište jej ve stejném tvaru.</translation>
    </message>
    <message>
        <source>Still closed</source>
        <translation>Stále uzavřeno</translation>
    </message>
    <message>
        <source>None</source>
        <comment>no crew</comment>
        <translation>Žádná</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Překážka</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stav</translation>
    </message>
    <message>
        <source>Open since</source>
        <translation>Otevřeno od</translation>
    </message>
    <message>
        <source>Time left</source>
        <translation>Zbývá</translation>
    </message>
    <message>
        <source>Hours of work, without nights. For water, the time until it has gone.</source>
        <translation>Hodiny práce bez nocí. U vody doba, než opadne.</translation>
    </message>
    <message>
        <source>Crew at work</source>
        <translation>Pracuje četa</translation>
    </message>
    <message>
        <source>Known from</source>
        <translation>Zdroj</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Mimo službu</translation>
    </message>
    <message>
        <source>At its base</source>
        <translation>Na základně</translation>
    </message>
    <message>
        <source>At work on %1</source>
        <translation>Pracuje: %1</translation>
    </message>
    <message>
        <source>On the road near %1</source>
        <translation>Na cestě u obce %1</translation>
    </message>
    <message>
        <source>On the road</source>
        <translation>Na cestě</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Četa</translation>
    </message>
    <message>
        <source>Where it is</source>
        <translation>Kde je</translation>
    </message>
    <message>
        <source>Assumed open</source>
        <translation>Asi otevřeno</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Předpoklad</translation>
    </message>
    <message>
        <source>A report</source>
        <translation>Hlášení</translation>
    </message>
    <message>
        <source>Choose “A report” to confirm a row as it stands.</source>
        <translation>Volbou „Hlášení“ potvrdíte řádek tak, jak je.</translation>
    </message>
    <message>
        <source>%1, with no orders</source>
        <translation>%1, bez příkazů</translation>
    </message>
    <message>
        <source>As ordered</source>
        <translation>Podle příkazů</translation>
    </message>
    <message>
        <source>Back in service in</source>
        <translation>Zpět ve službě za</translation>
    </message>
    <message>
        <source>Helper at work</source>
        <translation>Výpomoc</translation>
    </message>
    <message>
        <source>Helping at %1</source>
        <translation>Pomáhá: %1</translation>
    </message>
</context>
<context>
    <name>roadmend::ComparePanel</name>
    <message>
        <source>Kept plans</source>
        <translation>Uchované plány</translation>
    </message>
    <message>
        <source>Press Keep plan after planning, to compare that plan with others here.</source>
        <translation>Po naplánování stiskněte Uchovat plán a porovnejte jej zde s ostatními.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>Name a plan</source>
        <translation>Pojmenovat plán</translation>
    </message>
    <message>
        <source>Remove a kept plan</source>
        <translation>Odebrat uchovaný plán</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plán</translation>
    </message>
    <message>
        <source>Crews</source>
        <translation>Čety</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Dokončení</translation>
    </message>
    <message>
        <source>Person-hours</source>
        <translation>Osobohodiny</translation>
    </message>
    <message>
        <source>View this plan, with its scenario</source>
        <translation>Zobrazit tento plán s jeho scénářem</translation>
    </message>
    <message>
        <source>%1 (no longer fits the roads)</source>
        <translation>%1 (už neodpovídá silnicím)</translation>
    </message>
    <message>
        <source>That plan can be viewed again once the scenario is opened with its earlier roads.</source>
        <translation>Tento plán půjde znovu zobrazit, až se scénář otevře s dřívějšími silnicemi.</translation>
    </message>
    <message>
        <source>Double-click a plan&apos;s figures to view it on the map.</source>
        <translation>Poklepáním na čísla plánu ho zobrazíte v mapě.</translation>
    </message>
    <message>
        <source>Change the aim or the crews, plan again and keep that plan too, to see who gains and who waits.</source>
        <translation>Změňte cíl nebo čety, naplánujte znovu a uchovejte i nový plán. Uvidíte, kdo získá a kdo bude čekat.</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Cíl</translation>
    </message>
</context>
<context>
    <name>roadmend::ConfidenceDialog</name>
    <message>
        <source>Likely times</source>
        <translation>Pravděpodobné časy</translation>
    </message>
    <message>
        <source>Working out how sure the plan is…</source>
        <translation>Počítá se, jak je plán jistý…</translation>
    </message>
    <message>
        <source>How sure?</source>
        <translation>Jak jistý je plán?</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Sídlo</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Podle plánu</translation>
    </message>
    <message>
        <source>Likely</source>
        <translation>Nejspíš</translation>
    </message>
    <message>
        <source>4 in 5 by</source>
        <translation>Ve 4 z 5 do</translation>
    </message>
    <message>
        <source>The routes are replayed many times, with each site&apos;s time drawn from the range of its kind. Nobody plans again meanwhile, so updates can do better.</source>
        <translation>Trasy se mnohokrát přehrají a doba každé překážky se pokaždé vylosuje z rozpětí jejího druhu. Nikdo mezitím znovu neplánuje, s aktualizacemi tedy může být výsledek lepší.</translation>
    </message>
    <message>
        <source>The crews finish</source>
        <translation>Čety skončí</translation>
    </message>
</context>
<context>
    <name>roadmend::ConvergenceChart</name>
    <message>
        <source>Convergence</source>
        <translation>Konvergence</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iterace</translation>
    </message>
    <message>
        <source>This iteration</source>
        <translation>Tato iterace</translation>
    </message>
    <message>
        <source>Best plan so far</source>
        <translation>Dosud nejlepší plán</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Hodiny</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuty</translation>
    </message>
    <message>
        <source>Press Plan to watch the search improve the plan.</source>
        <translation>Stiskněte Naplánovat a sledujte, jak hledání plán zlepšuje.</translation>
    </message>
    <message>
        <source>Limit that no plan beats</source>
        <translation>Mez, kterou nelze překonat</translation>
    </message>
</context>
<context>
    <name>roadmend::CrewCountDialog</name>
    <message>
        <source>How many crews?</source>
        <translation>Kolik čet?</translation>
    </message>
    <message>
        <source>Crews</source>
        <translation>Čety</translation>
    </message>
    <message>
        <source>Person-hours cut off</source>
        <translation>Osobohodiny bez spojení</translation>
    </message>
    <message numerus="yes">
        <source>With %n crew(s): %1.</source>
        <translation>
            <numerusform>S %n četou: %1.</numerusform>
            <numerusform>Se %n četami: %1.</numerusform>
            <numerusform>S %n četami: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Click a point or a row first.</source>
        <translation>Nejprve klepněte na bod nebo řádek.</translation>
    </message>
    <message>
        <source>Change the number of crews</source>
        <translation>Změnit počet čet</translation>
    </message>
    <message>
        <source>Further crews are tried one at a time, of each type and at each base. They are taken to be ready at the start.</source>
        <translation>Další čety se zkoušejí po jedné, od každého typu a na každé základně. Počítá se s tím, že jsou připraveny hned.</translation>
    </message>
    <message>
        <source>&amp;Reconnect all within:</source>
        <translation>&amp;Připojit všechny do:</translation>
    </message>
    <message>
        <source>Crews at &amp;most:</source>
        <translation>&amp;Nejvýše čet:</translation>
    </message>
    <message>
        <source>&amp;Use these crews</source>
        <translation>Použít &amp;tyto čety</translation>
    </message>
    <message>
        <source>All reconnected</source>
        <translation>Všichni připojeni</translation>
    </message>
    <message>
        <source>Never</source>
        <translation>Nikdy</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Přidáno</translation>
    </message>
    <message>
        <source>Time, in hours</source>
        <translation>Doba v hodinách</translation>
    </message>
    <message>
        <source>%1 × %2, based at %3</source>
        <translation>%1 × %2, základna %3</translation>
    </message>
    <message numerus="yes">
        <source>No plan with up to %n crew(s) was found that reconnects everyone %1.</source>
        <translation>
            <numerusform>Nenašel se plán s nejvýše %n četou, který by připojil všechny %1.</numerusform>
            <numerusform>Nenašel se plán s nejvýše %n četami, který by připojil všechny %1.</numerusform>
            <numerusform>Nenašel se plán s nejvýše %n četami, který by připojil všechny %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>You come nearest by adding %n crew(s):</source>
        <translation>
            <numerusform>Nejblíže budete, když přidáte %n četu:</numerusform>
            <numerusform>Nejblíže budete, když přidáte %n čety:</numerusform>
            <numerusform>Nejblíže budete, když přidáte %n čet:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To be done %1, add %n crew(s):</source>
        <translation>
            <numerusform>Má-li být hotovo %1, přidejte %n četu:</numerusform>
            <numerusform>Má-li být hotovo %1, přidejte %n čety:</numerusform>
            <numerusform>Má-li být hotovo %1, přidejte %n čet:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>To be done %1, %n of your crews will do:</source>
        <translation>
            <numerusform>Má-li být hotovo %1, stačí %n z vašich čet:</numerusform>
            <numerusform>Má-li být hotovo %1, stačí %n z vašich čet:</numerusform>
            <numerusform>Má-li být hotovo %1, stačí %n z vašich čet:</numerusform>
        </translation>
    </message>
    <message>
        <source>This needs the aim “%1”.</source>
        <translation>Je k tomu třeba cíl „%1“.</translation>
    </message>
    <message>
        <source>Out of reach all the same: %1.</source>
        <translation>Mimo dosah i tak zůstává: %1.</translation>
    </message>
    <message>
        <source>The budget is too small to reconnect everyone.</source>
        <translation>Rozpočet na připojení všech nestačí.</translation>
    </message>
</context>
<context>
    <name>roadmend::CrewFiguresTable</name>
    <message>
        <source>Crews&apos; figures</source>
        <translation>Výsledky čet</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Četa</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>Opravy</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>The people whom this crew reconnects.</source>
        <translation>Obyvatelé, kterým tato četa obnoví spojení.</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Dokončení</translation>
    </message>
    <message>
        <source>Progress P</source>
        <translation>Postup P</translation>
    </message>
    <message>
        <source>The paper&apos;s measure of how early the crew reaches many people.</source>
        <translation>Míra z článku: jak brzy se četa dostane k velkému počtu lidí.</translation>
    </message>
</context>
<context>
    <name>roadmend::CrewFiles</name>
    <message>
        <source>No crew has a job, so there is no file to write.</source>
        <translation>Žádná četa nemá úkol, proto není co zapsat.</translation>
    </message>
    <message>
        <source>These files in the same folder were not written now, and may hold earlier orders: %1.</source>
        <translation>Tyto soubory ve stejné složce nebyly nyní zapsány a mohou obsahovat starší příkazy: %1.</translation>
    </message>
</context>
<context>
    <name>roadmend::CrewMapPages</name>
    <message>
        <source>The work order lists every job.</source>
        <translation>Všechny úkoly jsou uvedeny v pracovním příkazu.</translation>
    </message>
    <message>
        <source>%1: route</source>
        <translation>%1: trasa</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>Úkol</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Od</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Do</translation>
    </message>
    <message>
        <source>%1: sites</source>
        <translation>%1: překážky</translation>
    </message>
</context>
<context>
    <name>roadmend::CrewOrder</name>
    <message numerus="yes">
        <source>%n repair(s) and %1; finished at %2.</source>
        <translation>
            <numerusform>%n oprava a %1; konec v %2.</numerusform>
            <numerusform>%n opravy a %1; konec v %2.</numerusform>
            <numerusform>%n oprav a %1; konec v %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The crew helps with %n repair(s) of others.</source>
        <translation>
            <numerusform>Četa pomáhá při %n opravě jiné čety.</numerusform>
            <numerusform>Četa pomáhá při %n opravách jiných čet.</numerusform>
            <numerusform>Četa pomáhá při %n opravách jiných čet.</numerusform>
        </translation>
    </message>
    <message>
        <source>No job begins before %1. Further orders will follow.</source>
        <translation>Před %1 nezačíná žádný úkol. Další příkazy budou následovat.</translation>
    </message>
    <message>
        <source>This order ends here. Further orders will follow.</source>
        <translation>Zde tento příkaz končí. Další příkazy budou následovat.</translation>
    </message>
    <message>
        <source>The plan has no job for this crew.</source>
        <translation>Plán nemá pro tuto četu žádný úkol.</translation>
    </message>
    <message>
        <source>Back at base</source>
        <translation>Zpět na základně</translation>
    </message>
    <message>
        <source>End of the route</source>
        <translation>Konec trasy</translation>
    </message>
</context>
<context>
    <name>roadmend::CrewTable</name>
    <message>
        <source>Crews</source>
        <translation>Čety</translation>
    </message>
    <message>
        <source>Crew colour</source>
        <translation>Barva čety</translation>
    </message>
    <message>
        <source>Colour a crew</source>
        <translation>Obarvit četu</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Název</translation>
    </message>
    <message>
        <source>Name a crew</source>
        <translation>Pojmenovat četu</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Barva</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automaticky</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Zvolená</translation>
    </message>
    <message>
        <source>Double-click to choose.</source>
        <translation>Vyberete poklepáním.</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Základna</translation>
    </message>
    <message>
        <source>Available after</source>
        <translation>K dispozici za</translation>
    </message>
    <message>
        <source>Set when a crew is available</source>
        <translation>Nastavit, kdy je četa k dispozici</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Set a crew&apos;s type</source>
        <translation>Nastavit typ čety</translation>
    </message>
    <message>
        <source>What the crew can repair, and how fast. The list is under Edit, Kinds and crew types.</source>
        <translation>Co četa umí opravit a jak rychle. Seznam je v nabídce Úpravy, Druhy škod a typy čet.</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Hodiny</translation>
    </message>
    <message>
        <source>Set the working hours</source>
        <translation>Nastavit pracovní dobu</translation>
    </message>
    <message>
        <source>There is no crew yet. Add a base on the map.</source>
        <translation>Zatím tu není žádná četa. Přidejte na mapě základnu.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>Move a crew to another base</source>
        <translation>Přesunout četu na jinou základnu</translation>
    </message>
</context>
<context>
    <name>roadmend::DamageForm</name>
    <message>
        <source>Mixed</source>
        <translation>Různé</translation>
    </message>
    <message>
        <source>m</source>
        <comment>metres</comment>
        <translation>m</translation>
    </message>
    <message>
        <source>Repair time</source>
        <translation>Doba opravy</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Průjezdnost</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>Vybráno: %1</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Poloměr</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Šířka</translation>
    </message>
    <message>
        <source>For the work order</source>
        <translation>Pro pracovní příkaz</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Druh</translation>
    </message>
    <message>
        <source>Crews that fit</source>
        <translation>Kolik čet se vejde</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Poznámka</translation>
    </message>
    <message>
        <source>Set how many crews fit</source>
        <translation>Nastavit, kolik čet se vejde</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Neznámý</translation>
    </message>
    <message>
        <source>Usually %1 to %2.</source>
        <translation>Obvykle %1 až %2.</translation>
    </message>
    <message>
        <source>Clears after</source>
        <translation>Opadne za</translation>
    </message>
    <message numerus="yes">
        <source>Selected zone, with %n site(s):</source>
        <translation>
            <numerusform>Vybraná zóna s %n překážkou:</numerusform>
            <numerusform>Vybraná zóna se %n překážkami:</numerusform>
            <numerusform>Vybraná zóna s %n překážkami:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n selected site(s):</source>
        <translation>
            <numerusform>%n vybraná překážka:</numerusform>
            <numerusform>%n vybrané překážky:</numerusform>
            <numerusform>%n vybraných překážek:</numerusform>
        </translation>
    </message>
    <message>
        <source>For the next sites:</source>
        <translation>Pro další překážky:</translation>
    </message>
    <message>
        <source>Bypassable: other crews may pass once the repair has begun.</source>
        <translation>Částečně sjízdná: ostatní čety mohou projet, jakmile oprava začne.</translation>
    </message>
    <message>
        <source>Impassable: they wait until it has ended.</source>
        <translation>Neprůjezdná: čekají, až oprava skončí.</translation>
    </message>
    <message>
        <source>Destroyed: nobody repairs it or passes.</source>
        <translation>Zničená: nikdo ji neopraví ani neprojede.</translation>
    </message>
</context>
<context>
    <name>roadmend::DamageImportDialog</name>
    <message>
        <source>Damage from %1</source>
        <translation>Škody ze souboru %1</translation>
    </message>
    <message>
        <source>Hazard value</source>
        <translation>Hodnota ohrožení</translation>
    </message>
    <message>
        <source>Blocks when above</source>
        <translation>Uzavírá nad hodnotou</translation>
    </message>
    <message>
        <source>Repair time per link</source>
        <translation>Doba opravy na úsek</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>Plus, per damaged km</source>
        <translation>Navíc za poškozený km</translation>
    </message>
    <message>
        <source>Other crews can pass</source>
        <translation>Ostatní čety projedou</translation>
    </message>
    <message>
        <source>Once repair has begun</source>
        <translation>Jakmile oprava začne</translation>
    </message>
    <message>
        <source>Once repair has ended</source>
        <translation>Až oprava skončí</translation>
    </message>
    <message>
        <source>Never: it is destroyed</source>
        <translation>Nikdy: úsek je zničen</translation>
    </message>
    <message>
        <source>Points reach a road within</source>
        <translation>Bod patří k silnici do</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>%1 km of road are damaged.</source>
        <translation>Poškozeno je %1 km silnic.</translation>
    </message>
    <message>
        <source>Some of the file is left out: see below.</source>
        <translation>Část souboru je vynechána, viz níže.</translation>
    </message>
    <message>
        <source>Block these roads</source>
        <translation>Uzavřít tyto silnice</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Soubor</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Škody</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Podle souboru</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Druh</translation>
    </message>
    <message>
        <source>By kind, or usual</source>
        <translation>Podle druhu, jinak obvyklá</translation>
    </message>
    <message>
        <source>By kind, or once repaired</source>
        <translation>Podle druhu, jinak po opravě</translation>
    </message>
    <message>
        <source>When it clears by itself</source>
        <translation>Až sama zmizí</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Sloupce</translation>
    </message>
    <message numerus="yes">
        <source>%Ln site(s), with %1 h of repairs in all.</source>
        <translation>
            <numerusform>%Ln překážka, celkem %1 h oprav.</numerusform>
            <numerusform>%Ln překážky, celkem %1 h oprav.</numerusform>
            <numerusform>%Ln překážek, celkem %1 h oprav.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::DamageNewsDialog</name>
    <message>
        <source>Import damage</source>
        <translation>Importovat škody</translation>
    </message>
    <message numerus="yes">
        <source>%Ln site(s) imported.</source>
        <translation>
            <numerusform>Importována %Ln překážka.</numerusform>
            <numerusform>Importovány %Ln překážky.</numerusform>
            <numerusform>Importováno %Ln překážek.</numerusform>
        </translation>
    </message>
    <message>
        <source>What the list changes</source>
        <translation>Co seznam mění</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Překážka</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Podrobnosti</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nové</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Změněné</translation>
    </message>
    <message>
        <source>Reopened</source>
        <translation>Znovu otevřené</translation>
    </message>
    <message>
        <source>Closed again, though the log has them open</source>
        <translation>Opět uzavřené, ačkoli je deník uvádí jako otevřené</translation>
    </message>
    <message>
        <source>Not in this list; tick those that are open</source>
        <translation>V tomto seznamu chybí; zaškrtněte ty, kde je otevřeno</translation>
    </message>
    <message>
        <source>&amp;Apply what is ticked</source>
        <translation>&amp;Použít zaškrtnuté</translation>
    </message>
    <message>
        <source>The rows were matched to the sites that you have. Sites that are as before: %1.</source>
        <translation>Řádky byly přiřazeny k vašim překážkám. Překážky beze změny: %1.</translation>
    </message>
    <message>
        <source>%1. Before: %2</source>
        <translation>%1. Dříve: %2</translation>
    </message>
    <message>
        <source>It is now %1 long.</source>
        <translation>Nyní měří %1.</translation>
    </message>
    <message>
        <source>Its cost or volume differs.</source>
        <translation>Liší se náklady nebo objem.</translation>
    </message>
</context>
<context>
    <name>roadmend::DetailsPanel</name>
    <message>
        <source>Crews</source>
        <translation>Čety</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Sídla</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>Konvergence</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Časová osa</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Obnova</translation>
    </message>
    <message>
        <source>Reconnections</source>
        <translation>Připojení sídel</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Porovnání</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Překážky</translation>
    </message>
    <message>
        <source>Fold this panel</source>
        <translation>Sbalit tento panel</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabulky</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Harmonogram</translation>
    </message>
</context>
<context>
    <name>roadmend::Directions</name>
    <message>
        <source>%1, past %2</source>
        <comment>Turn left on 49, past Lhota</comment>
        <translation>%1, přes %2</translation>
    </message>
    <message>
        <source>%1, towards %2</source>
        <comment>Turn left on 49, towards Lhota</comment>
        <translation>%1, směr %2</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>Čekejte</translation>
    </message>
    <message>
        <source>Wait for %1 at %2</source>
        <translation>Čekejte, než %1 uvolní úsek %2</translation>
    </message>
    <message>
        <source>Wait for the water to fall at %1</source>
        <translation>Počkejte, až opadne voda: %1</translation>
    </message>
    <message>
        <source>Wait until work may begin at %1</source>
        <translation>Počkejte, až bude možné zahájit práci: %1</translation>
    </message>
    <message>
        <source>Help %1 at %2</source>
        <translation>Pomozte četě %1: %2</translation>
    </message>
    <message>
        <source>%1 and pass the unfinished repair of %2</source>
        <comment>Turn left and pass the unfinished repair of 49 near Lhota</comment>
        <translation>%1 a projeďte kolem nedokončené opravy %2</translation>
    </message>
    <message>
        <source>Go on repairing %1</source>
        <translation>Pokračujte v opravě %1</translation>
    </message>
    <message>
        <source>Drive on along the same road</source>
        <translation>Pokračujte po stejné silnici</translation>
    </message>
    <message>
        <source>Stop for the night</source>
        <translation>Přerušte práci na noc</translation>
    </message>
    <message>
        <source>Stop for the night near %1</source>
        <translation>Přerušte práci na noc poblíž: %1</translation>
    </message>
    <message>
        <source>%1, which runs into %2</source>
        <comment>Turn left on 49, which runs into 490 and 491</comment>
        <translation>%1, dále po %2</translation>
    </message>
    <message>
        <source>Repair site %1</source>
        <translation>Opravte překážku %1</translation>
    </message>
    <message>
        <source>%1 and repair site %2</source>
        <comment>Turn left and repair the site on 49, near Lhota</comment>
        <translation>%1 a opravte překážku %2</translation>
    </message>
</context>
<context>
    <name>roadmend::Document</name>
    <message>
        <source>A kept plan cannot be changed. Restore it, or go back to your scenario.</source>
        <translation>Uchovaný plán nelze měnit. Obnovte ho, nebo se vraťte ke svému scénáři.</translation>
    </message>
    <message>
        <source>The only people known are cut off, so the plan reconnects them to a base, not to the most populous part.</source>
        <translation>Jediní známí obyvatelé jsou odříznutí, proto je plán připojuje k základně, ne k nejlidnatější části.</translation>
    </message>
    <message>
        <source>The plan now aims at people, and skips parts where nobody lives. Both choices are above the Plan button.</source>
        <translation>Plán teď cílí na obyvatele a vynechává neobydlené části. Obě volby jsou nad tlačítkem Plánovat.</translation>
    </message>
    <message>
        <source>Restore a kept plan</source>
        <translation>Obnovit uchovaný plán</translation>
    </message>
    <message>
        <source>This plan was made for another time than the last update, so it cannot become yours. You can still view it.</source>
        <translation>Tento plán vznikl pro jiný čas než poslední aktualizace, proto jej nelze obnovit. Zobrazit jej můžete.</translation>
    </message>
</context>
<context>
    <name>roadmend::DurationEdit</name>
    <message>
        <source>For example 2 h 30 min, 2:30, 45 min or 2.5</source>
        <translation>Například 2 h 30 min, 2:30, 45 min nebo 2,5</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Různé</translation>
    </message>
</context>
<context>
    <name>roadmend::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>Úp&amp;ravy</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Zpět</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>Z&amp;novu</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Zpět: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>Z&amp;novu: %1</translation>
    </message>
    <message>
        <source>&amp;Delete the selection</source>
        <translation>&amp;Smazat výběr</translation>
    </message>
    <message>
        <source>Clear all damage</source>
        <translation>Odstranit všechny škody</translation>
    </message>
    <message>
        <source>&amp;Clear all damage</source>
        <translation>&amp;Odstranit všechny škody</translation>
    </message>
    <message>
        <source>&amp;Find a place or road</source>
        <translation>Na&amp;jít sídlo nebo silnici</translation>
    </message>
    <message>
        <source>View a kept plan</source>
        <translation>Zobrazit uchovaný plán</translation>
    </message>
    <message>
        <source>Select &amp;all sites</source>
        <translation>Vybrat &amp;všechny překážky</translation>
    </message>
    <message>
        <source>&amp;Kinds and crew types…</source>
        <translation>&amp;Druhy škod a typy čet…</translation>
    </message>
</context>
<context>
    <name>roadmend::Edits</name>
    <message>
        <source>Set the repair time</source>
        <translation>Nastavit dobu opravy</translation>
    </message>
    <message>
        <source>Set the access</source>
        <translation>Nastavit průjezdnost</translation>
    </message>
    <message>
        <source>Draw a zone</source>
        <translation>Nakreslit zónu</translation>
    </message>
    <message>
        <source>Reshape a zone</source>
        <translation>Změnit tvar zóny</translation>
    </message>
    <message>
        <source>Delete a zone</source>
        <translation>Smazat zónu</translation>
    </message>
    <message>
        <source>Set the number of crews</source>
        <translation>Nastavit počet čet</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n crew(s)</source>
        <translation>
            <numerusform>Odebrat %n četu</numerusform>
            <numerusform>Odebrat %n čety</numerusform>
            <numerusform>Odebrat %n čet</numerusform>
        </translation>
    </message>
    <message>
        <source>Add a place</source>
        <translation>Přidat sídlo</translation>
    </message>
    <message>
        <source>Change a place</source>
        <translation>Změnit sídlo</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n place(s)</source>
        <translation>
            <numerusform>Odebrat %n sídlo</numerusform>
            <numerusform>Odebrat %n sídla</numerusform>
            <numerusform>Odebrat %n sídel</numerusform>
        </translation>
    </message>
    <message>
        <source>Set a part&apos;s population</source>
        <translation>Nastavit počet obyvatel části</translation>
    </message>
    <message>
        <source>A scenario keeps at most %1 plans. Remove one first.</source>
        <translation>Scénář uchová nejvýše %1 plánů. Nejprve některý odeberte.</translation>
    </message>
    <message>
        <source>Keep the plan</source>
        <translation>Uchovat plán</translation>
    </message>
    <message>
        <source>Add a site</source>
        <translation>Přidat překážku</translation>
    </message>
    <message>
        <source>Resize a site</source>
        <translation>Změnit rozsah překážky</translation>
    </message>
    <message>
        <source>Close the whole link</source>
        <translation>Uzavřít celý úsek</translation>
    </message>
    <message numerus="yes">
        <source>Remove %n site(s)</source>
        <translation>
            <numerusform>Odebrat %n překážku</numerusform>
            <numerusform>Odebrat %n překážky</numerusform>
            <numerusform>Odebrat %n překážek</numerusform>
        </translation>
    </message>
    <message>
        <source>Set the kind</source>
        <translation>Nastavit druh</translation>
    </message>
    <message>
        <source>Write a note</source>
        <translation>Napsat poznámku</translation>
    </message>
    <message>
        <source>Set the working hours</source>
        <translation>Nastavit pracovní dobu</translation>
    </message>
    <message>
        <source>Set the start</source>
        <translation>Nastavit začátek</translation>
    </message>
    <message>
        <source>Add a gateway</source>
        <translation>Přidat výjezd</translation>
    </message>
    <message>
        <source>Remove a gateway</source>
        <translation>Odebrat výjezd</translation>
    </message>
    <message>
        <source>Add a base</source>
        <translation>Přidat základnu</translation>
    </message>
    <message>
        <source>Move a base</source>
        <translation>Přesunout základnu</translation>
    </message>
    <message numerus="yes">
        <source>%1, %n crew(s)</source>
        <translation>
            <numerusform>%1, %n četa</numerusform>
            <numerusform>%1, %n čety</numerusform>
            <numerusform>%1, %n čet</numerusform>
        </translation>
    </message>
    <message>
        <source>Name a base</source>
        <translation>Pojmenovat základnu</translation>
    </message>
    <message>
        <source>Crew %1</source>
        <translation>Četa %1</translation>
    </message>
</context>
<context>
    <name>roadmend::EraserTool</name>
    <message>
        <source>Rub over sites to remove them. Click an empty spot in a zone to delete the zone.</source>
        <translation>Přejetím přes překážky je odeberete. Kliknutím na prázdné místo v zóně zónu smažete.</translation>
    </message>
</context>
<context>
    <name>roadmend::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Soubor</translation>
    </message>
    <message>
        <source>&amp;Open roads or a scenario…</source>
        <translation>&amp;Otevřít silnice nebo scénář…</translation>
    </message>
    <message>
        <source>A shapefile, another road file or a saved scenario. You can also drop it on this window.</source>
        <translation>Shapefile, jiný soubor silnic nebo uložený scénář. Můžete jej také přetáhnout do tohoto okna.</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Otevřít &amp;nedávný</translation>
    </message>
    <message>
        <source>Open a sa&amp;mple</source>
        <translation>Otevřít u&amp;kázku</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Uložit</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Uložit &amp;jako…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Ukonči&amp;t</translation>
    </message>
    <message>
        <source>Open roads or a scenario</source>
        <translation>Otevřít silnice nebo scénář</translation>
    </message>
    <message>
        <source>Scenarios and roads (*.roadmend %1);;Scenarios (*.roadmend);;All files (*)</source>
        <translation>Scénáře a silnice (*.roadmend %1);;Scénáře (*.roadmend);;Všechny soubory (*)</translation>
    </message>
    <message>
        <source>Opening %1</source>
        <translation>Otevírá se %1</translation>
    </message>
    <message>
        <source>Find the file…</source>
        <translation>Najít soubor…</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Obnovit</translation>
    </message>
    <message>
        <source>Open the saved version</source>
        <translation>Otevřít uloženou verzi</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Zahodit</translation>
    </message>
    <message>
        <source>Roadmend closed with unsaved work from %1.</source>
        <translation>Roadmend skončil s neuloženou prací z %1.</translation>
    </message>
    <message>
        <source>Roadmend closed with unsaved changes to %1 from %2.</source>
        <translation>Roadmend skončil s neuloženými změnami souboru %1 z %2.</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Neuložené změny</translation>
    </message>
    <message>
        <source>Save the scenario</source>
        <translation>Uložit scénář</translation>
    </message>
    <message>
        <source>Scenarios (*.roadmend)</source>
        <translation>Scénáře (*.roadmend)</translation>
    </message>
    <message>
        <source>scenario</source>
        <translation>scénář</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Uloženo jako %1.</translation>
    </message>
    <message>
        <source>The scenario or its plan has unsaved changes. Save them?</source>
        <translation>Scénář nebo jeho plán má neuložené změny. Uložit je?</translation>
    </message>
    <message>
        <source>Nothing was saved, because %1 exists. Choose that file to replace it, or another name.</source>
        <translation>Nic se neuložilo, protože %1 existuje. Chcete-li soubor nahradit, vyberte ho, jinak zvolte jiný název.</translation>
    </message>
    <message>
        <source>You can look at it, but not save over it.</source>
        <translation>Můžete si ho prohlížet, ale ne ho přepsat.</translation>
    </message>
    <message>
        <source>Work on a copy…</source>
        <translation>Pracovat na kopii…</translation>
    </message>
    <message>
        <source>The file has changed</source>
        <translation>Soubor se změnil</translation>
    </message>
    <message>
        <source>%1 has changed on disk since you opened or saved it. Replacing it loses those changes.</source>
        <translation>Soubor %1 se od otevření nebo uložení na disku změnil. Nahrazením se tyto změny ztratí.</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>Uložit kopii…</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Nahradit</translation>
    </message>
</context>
<context>
    <name>roadmend::GatewayTool</name>
    <message>
        <source>Click a road that leads on to the world outside the map. Click a gateway to remove it.</source>
        <translation>Klikněte na silnici, která vede dál mimo mapu. Kliknutím na výjezd ho odeberete.</translation>
    </message>
</context>
<context>
    <name>roadmend::GoalForm</name>
    <message>
        <source>Rules</source>
        <translation>Pravidla</translation>
    </message>
    <message>
        <source>Count repair times</source>
        <translation>Počítat doby oprav</translation>
    </message>
    <message>
        <source>Crews return to their base</source>
        <translation>Čety se vracejí na základnu</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Událost</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Název</translation>
    </message>
    <message>
        <source>Data credit</source>
        <translation>Zdroj dat</translation>
    </message>
    <message>
        <source>Change a rule</source>
        <translation>Změnit pravidlo</translation>
    </message>
    <message>
        <source>Visit every part</source>
        <translation>Navštívit každou část</translation>
    </message>
    <message>
        <source>Parts with fewer people need no visit. Set 1 to skip empty junctions inside a flood.</source>
        <translation>Části s menším počtem obyvatel není třeba navštívit. Hodnota 1 vynechá prázdné křižovatky uvnitř záplavy.</translation>
    </message>
    <message>
        <source>Least population</source>
        <translation>Nejmenší počet obyvatel</translation>
    </message>
    <message>
        <source>Set the least population</source>
        <translation>Nastavit nejmenší počet obyvatel</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Rozpočet</translation>
    </message>
    <message>
        <source>Set the budget</source>
        <translation>Nastavit rozpočet</translation>
    </message>
    <message>
        <source>Describe the event</source>
        <translation>Popsat událost</translation>
    </message>
    <message>
        <source>Work starts</source>
        <translation>Začátek prací</translation>
    </message>
    <message>
        <source>With a start, the plan is given in clock times.</source>
        <translation>Je-li zadán začátek, uvádí plán denní čas.</translation>
    </message>
    <message>
        <source>A limit on the summed cost of the repairs. Costs are in the Sites table.</source>
        <translation>Limit součtu nákladů na opravy. Náklady jsou v tabulce Překážky.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Časové pásmo</translation>
    </message>
</context>
<context>
    <name>roadmend::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Nápověda</translation>
    </message>
    <message>
        <source>&amp;Mouse and keys</source>
        <translation>&amp;Myš a klávesy</translation>
    </message>
    <message>
        <source>Mouse and keys</source>
        <translation>Myš a klávesy</translation>
    </message>
    <message>
        <source>Message &amp;log</source>
        <translation>&amp;Záznam zpráv</translation>
    </message>
    <message>
        <source>Message log</source>
        <translation>Záznam zpráv</translation>
    </message>
    <message>
        <source>&amp;About Roadmend</source>
        <translation>&amp;O programu Roadmend</translation>
    </message>
    <message>
        <source>About Roadmend</source>
        <translation>O programu Roadmend</translation>
    </message>
    <message>
        <source>Roadmend %1 plans the routes of road repair crews after a disaster.

It builds on the ant colony method of Vodák, Bíl and Křivánková (2018), and on Qt, GDAL, PROJ and Boost.</source>
        <translation>Roadmend %1 plánuje trasy silničních opravárenských čet po katastrofě.

Vychází z metody mravenčích kolonií autorů Vodáka, Bíla a Křivánkové (2018) a z knihoven Qt, GDAL, PROJ a Boost.</translation>
    </message>
    <message>
        <source>&amp;Help on what I am doing</source>
        <translation>&amp;Nápověda k tomu, co dělám</translation>
    </message>
    <message>
        <source>&amp;Tutorial</source>
        <translation>&amp;Průvodce</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Kolečko</translation>
    </message>
    <message>
        <source>Zoom at the pointer; Ctrl for finer steps</source>
        <translation>Přiblížení u ukazatele; s Ctrl po menších krocích</translation>
    </message>
    <message>
        <source>Middle drag</source>
        <translation>Tažení kolečkem</translation>
    </message>
    <message>
        <source>Move the map; with Shift, zoom to a box</source>
        <translation>Posun mapy; se Shiftem přiblížení na obdélník</translation>
    </message>
    <message>
        <source>Space + drag</source>
        <translation>Mezerník + tažení</translation>
    </message>
    <message>
        <source>Move the map under any tool</source>
        <translation>Posun mapy s kterýmkoli nástrojem</translation>
    </message>
    <message>
        <source>Right click</source>
        <translation>Pravé tlačítko</translation>
    </message>
    <message>
        <source>End a shape, or list what can be done there</source>
        <translation>Dokončení tvaru, nebo nabídka pro dané místo</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>Šipky</translation>
    </message>
    <message>
        <source>Move the map under a cross; with Shift, in small steps</source>
        <translation>Posun mapy pod křížkem; se Shiftem po malých krocích</translation>
    </message>
    <message>
        <source>Click at the cross; twice to finish a shape</source>
        <translation>Kliknutí na křížek; dvakrát dokončí tvar</translation>
    </message>
    <message>
        <source>Cancel a shape and clear the selection</source>
        <translation>Zrušení tvaru a výběru</translation>
    </message>
</context>
<context>
    <name>roadmend::HoursForm</name>
    <message>
        <source>Choose or type the hours. A crew can have its own in the Crews table.</source>
        <translation>Vyberte nebo napište hodiny. Četa může mít vlastní v tabulce Čety.</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Hodiny</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Začátek</translation>
    </message>
    <message>
        <source>“%1” is not working hours. Write them on the 24-hour clock, as 06:00 to 18:00.</source>
        <translation>„%1“ není pracovní doba. Napište ji ve 24hodinovém tvaru, například 06:00 až 18:00.</translation>
    </message>
    <message>
        <source>Updated</source>
        <translation>Aktualizováno</translation>
    </message>
</context>
<context>
    <name>roadmend::HoursText</name>
    <message>
        <source>Round the clock</source>
        <translation>Nepřetržitě</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 až %2</translation>
    </message>
</context>
<context>
    <name>roadmend::ImportCommands</name>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importovat</translation>
    </message>
    <message>
        <source>&amp;Damage from a flood map or list…</source>
        <translation>Š&amp;kody ze záplavové mapy nebo seznamu…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Import damage</source>
        <translation>Importovat škody</translation>
    </message>
    <message>
        <source>&amp;People from a layer or table…</source>
        <translation>&amp;Obyvatele z vrstvy nebo tabulky…</translation>
    </message>
    <message>
        <source>Import people</source>
        <translation>Importovat obyvatele</translation>
    </message>
    <message>
        <source>&amp;Road settings…</source>
        <translation>Nastavení &amp;silnic…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Nastavení…</translation>
    </message>
    <message>
        <source>&amp;Check the network for gaps</source>
        <translation>Zkontrolovat &amp;mezery v síti</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Kontrola</translation>
    </message>
    <message>
        <source>Mend the roads</source>
        <translation>Opravit síť</translation>
    </message>
    <message>
        <source>Change the road settings</source>
        <translation>Změnit nastavení silnic</translation>
    </message>
    <message numerus="yes">
        <source>%Ln place(s) imported.</source>
        <translation>
            <numerusform>Importováno %Ln sídlo.</numerusform>
            <numerusform>Importována %Ln sídla.</numerusform>
            <numerusform>Importováno %Ln sídel.</numerusform>
        </translation>
    </message>
    <message>
        <source>Looking at the files…</source>
        <translation>Prohlížení souborů…</translation>
    </message>
    <message>
        <source>%1 cannot be added while a kept plan is being viewed.</source>
        <translation>%1 nelze přidat, dokud je zobrazen uchovaný plán.</translation>
    </message>
    <message>
        <source>%1 does not look like roads. Open the roads first, and then drop it again.</source>
        <translation>%1 nevypadá jako silnice. Otevřete nejdřív silnice a pak soubor přetáhněte znovu.</translation>
    </message>
    <message>
        <source>What is in this file?</source>
        <translation>Co je v tomto souboru?</translation>
    </message>
    <message>
        <source>What does %1 show?</source>
        <translation>Co zobrazuje %1?</translation>
    </message>
    <message>
        <source>Roads</source>
        <translation>Silnice</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Škody</translation>
    </message>
    <message>
        <source>Only a background</source>
        <translation>Jen podklad</translation>
    </message>
    <message>
        <source>A scenario has at most %1 backgrounds. Remove one first.</source>
        <translation>Scénář může mít nejvýše %1 podkladů. Nejprve některý odeberte.</translation>
    </message>
    <message>
        <source>Add a background</source>
        <translation>Přidat podklad</translation>
    </message>
</context>
<context>
    <name>roadmend::ImportDialog</name>
    <message>
        <source>Reading…</source>
        <translation>Načítá se…</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Poznámky</translation>
    </message>
    <message>
        <source>Nothing needs your attention.</source>
        <translation>Nic nevyžaduje vaši pozornost.</translation>
    </message>
    <message numerus="yes">
        <source>%n more note(s) are not shown.</source>
        <translation>
            <numerusform>%n další poznámka se nezobrazuje.</numerusform>
            <numerusform>%n další poznámky se nezobrazují.</numerusform>
            <numerusform>%n dalších poznámek se nezobrazuje.</numerusform>
        </translation>
    </message>
    <message>
        <source>None</source>
        <translation>Žádné</translation>
    </message>
    <message>
        <source>Layer or sheet</source>
        <translation>Vrstva nebo list</translation>
    </message>
    <message>
        <source>X or longitude</source>
        <translation>X nebo zeměpisná délka</translation>
    </message>
    <message>
        <source>Y or latitude</source>
        <translation>Y nebo zeměpisná šířka</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Souřadnicový systém</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automaticky</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>Kódování textu</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Co</translation>
    </message>
    <message>
        <source>Read as, with some values</source>
        <translation>Čte se jako, s ukázkou hodnot</translation>
    </message>
    <message>
        <source>How the file is read</source>
        <translation>Jak se soubor čte</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Pásmo</translation>
    </message>
    <message>
        <source>Order in the cell</source>
        <translation>Pořadí v buňce</translation>
    </message>
    <message>
        <source>Latitude first</source>
        <translation>Nejdřív šířka</translation>
    </message>
    <message>
        <source>Longitude first</source>
        <translation>Nejdřív délka</translation>
    </message>
    <message>
        <source>All that fit</source>
        <translation>Všechny vhodné</translation>
    </message>
</context>
<context>
    <name>roadmend::Job</name>
    <message>
        <source>There is not enough memory for this. Close other programs, or use a smaller area.</source>
        <translation>Na to není dost paměti. Zavřete jiné programy, nebo použijte menší území.</translation>
    </message>
    <message>
        <source>Roadmend met a fault of its own (%1). Your scenario is unchanged; please report this.</source>
        <translation>Roadmend narazil na vlastní chybu (%1). Váš scénář zůstal beze změny; chybu prosím nahlaste.</translation>
    </message>
    <message>
        <source>Roadmend met an unknown fault. Your scenario is unchanged; please report this.</source>
        <translation>Roadmend narazil na neznámou chybu. Váš scénář zůstal beze změny; chybu prosím nahlaste.</translation>
    </message>
</context>
<context>
    <name>roadmend::JoinTool</name>
    <message>
        <source>Click the two roads that should meet, each at the gap between them.</source>
        <translation>Klepněte na obě silnice, které se mají spojit, vždy u mezery mezi nimi.</translation>
    </message>
</context>
<context>
    <name>roadmend::KeptPlanBar</name>
    <message>
        <source>Restore</source>
        <translation>Obnovit</translation>
    </message>
    <message>
        <source>Replace your scenario and plan with these. Undo brings yours back.</source>
        <translation>Nahradí váš scénář a plán těmito. Příkaz Zpět vrátí vaše.</translation>
    </message>
    <message>
        <source>Back to my scenario</source>
        <translation>Zpět k mému scénáři</translation>
    </message>
    <message>
        <source>You are viewing the kept plan “%1”. Your own work is unchanged.</source>
        <translation>Prohlížíte si uchovaný plán „%1“. Vaše vlastní práce se nemění.</translation>
    </message>
</context>
<context>
    <name>roadmend::LatestJob</name>
    <message>
        <source>There is not enough memory. Close other programs, or use a smaller area.</source>
        <translation>Není dost paměti. Zavřete jiné programy, nebo použijte menší území.</translation>
    </message>
</context>
<context>
    <name>roadmend::LayersPanel</name>
    <message>
        <source>On the map</source>
        <translation>V mapě</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Trasy</translation>
    </message>
    <message>
        <source>Dashes that tell routes apart</source>
        <translation>Čárkování pro rozlišení tras</translation>
    </message>
    <message>
        <source>Cut-off parts</source>
        <translation>Odříznuté části</translation>
    </message>
    <message>
        <source>Drawn zones</source>
        <translation>Nakreslené zóny</translation>
    </message>
    <message>
        <source>Places</source>
        <translation>Sídla</translation>
    </message>
    <message>
        <source>Road numbers</source>
        <translation>Čísla silnic</translation>
    </message>
    <message>
        <source>Backgrounds</source>
        <translation>Podklady</translation>
    </message>
    <message>
        <source>Add file…</source>
        <translation>Přidat soubor…</translation>
    </message>
    <message>
        <source>Add tiles…</source>
        <translation>Přidat dlaždice…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>Remove a background</source>
        <translation>Odebrat podklad</translation>
    </message>
    <message>
        <source>Show or hide a background</source>
        <translation>Zobrazit nebo skrýt podklad</translation>
    </message>
    <message>
        <source>A scenario has at most %1 backgrounds. Remove one first.</source>
        <translation>Scénář může mít nejvýše %1 podkladů. Nejprve některý odeberte.</translation>
    </message>
    <message>
        <source>Add a background</source>
        <translation>Přidat podklad</translation>
    </message>
    <message>
        <source>Maps and layers (%1);;All files (*)</source>
        <translation>Mapy a vrstvy (%1);;Všechny soubory (*)</translation>
    </message>
    <message>
        <source>These roads have no place on the Earth, so tiles cannot be laid under them. Set their coordinate system first.</source>
        <translation>Tyto silnice nemají určenou polohu na Zemi, nelze pod ně tedy položit dlaždice. Nejprve jim nastavte souřadnicový systém.</translation>
    </message>
    <message>
        <source>Add map tiles</source>
        <translation>Přidat mapové dlaždice</translation>
    </message>
    <message>
        <source>As the provider asks; shown on the map</source>
        <translation>Podle požadavku poskytovatele; zobrazí se v mapě</translation>
    </message>
    <message>
        <source>The server learns which area you look at. Use one whose terms allow it. The address needs {z}, {x} and {y}.</source>
        <translation>Server se dozví, které území si prohlížíte. Použijte takový, jehož podmínky to dovolují. Adresa musí obsahovat {z}, {x} a {y}.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresa</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Zdroj</translation>
    </message>
</context>
<context>
    <name>roadmend::Legend</name>
    <message>
        <source>Another crew&apos;s repair</source>
        <translation>Oprava jiné čety</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Základna</translation>
    </message>
    <message>
        <source>Blocked, bypassable</source>
        <translation>Uzavřeno, částečně sjízdné</translation>
    </message>
    <message>
        <source>Blocked, impassable</source>
        <translation>Uzavřeno, neprůjezdné</translation>
    </message>
    <message>
        <source>Destroyed</source>
        <translation>Zničená</translation>
    </message>
    <message>
        <source>Cut-off part</source>
        <translation>Odříznutá část</translation>
    </message>
    <message>
        <source>Out of reach</source>
        <translation>Nedosažitelné</translation>
    </message>
    <message>
        <source>Damage zone</source>
        <translation>Zóna škod</translation>
    </message>
    <message>
        <source>Motorway</source>
        <translation>Dálnice</translation>
    </message>
    <message>
        <source>Primary road</source>
        <translation>Silnice I. třídy</translation>
    </message>
    <message>
        <source>Secondary road</source>
        <translation>Silnice II. třídy</translation>
    </message>
    <message>
        <source>Minor road</source>
        <translation>Silnice III. třídy</translation>
    </message>
    <message>
        <source>Local road</source>
        <translation>Místní komunikace</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Účelová cesta</translation>
    </message>
    <message>
        <source>Ferry</source>
        <translation>Přívoz</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Silnice</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Výjezd</translation>
    </message>
    <message>
        <source>First, or with a deadline</source>
        <translation>Přednostně nebo se lhůtou</translation>
    </message>
    <message>
        <source>%1, bypassable</source>
        <translation>%1, částečně sjízdné</translation>
    </message>
    <message>
        <source>Clears by itself</source>
        <translation>Sama zmizí</translation>
    </message>
    <message>
        <source>Three or more crews</source>
        <translation>Tři a více čet</translation>
    </message>
    <message>
        <source>Flooded zone</source>
        <translation>Zaplavená zóna</translation>
    </message>
</context>
<context>
    <name>roadmend::LegendView</name>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
</context>
<context>
    <name>roadmend::LogDialog</name>
    <message>
        <source>&amp;Correct…</source>
        <translation>&amp;Opravit…</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Deník</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Čas</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Co se stalo</translation>
    </message>
    <message>
        <source>Known from</source>
        <translation>Zdroj</translation>
    </message>
    <message>
        <source>&amp;Take back</source>
        <translation>O&amp;dvolat</translation>
    </message>
    <message>
        <source>A report</source>
        <translation>Hlášení</translation>
    </message>
    <message>
        <source>The planner</source>
        <translation>Plánovač</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>Předpoklad</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Začátek</translation>
    </message>
    <message>
        <source>Take back</source>
        <translation>Odvolat</translation>
    </message>
</context>
<context>
    <name>roadmend::LogWording</name>
    <message>
        <source>It is now: %1.</source>
        <translation>Nyní: %1.</translation>
    </message>
    <message>
        <source>Work can begin at %1.</source>
        <translation>Práce může začít: %1.</translation>
    </message>
    <message>
        <source>It is now expected to clear at %1.</source>
        <translation>Uvolnění se nyní čeká: %1.</translation>
    </message>
    <message>
        <source>Its time is used up, yet %1 of work are left.</source>
        <translation>Čas je vyčerpán, ale zbývá ještě %1 práce.</translation>
    </message>
    <message>
        <source>The estimate of the work left rose from %1 to %2.</source>
        <translation>Odhad zbývající práce vzrostl z %1 na %2.</translation>
    </message>
    <message>
        <source>The estimate of the work left fell from %1 to %2.</source>
        <translation>Odhad zbývající práce klesl z %1 na %2.</translation>
    </message>
    <message>
        <source>Closed again: %1.</source>
        <translation>Znovu uzavřeno: %1.</translation>
    </message>
    <message>
        <source>New damage: %1.</source>
        <translation>Nové škody: %1.</translation>
    </message>
    <message>
        <source>%1 was edited.</source>
        <translation>Upraveno: %1.</translation>
    </message>
    <message>
        <source>%1 is assumed to have opened.</source>
        <translation>Předpokládá se otevření: %1.</translation>
    </message>
    <message>
        <source>%1 opened at %2.</source>
        <translation>%1: otevřeno %2.</translation>
    </message>
    <message>
        <source>%1 is open.</source>
        <translation>%1: otevřeno.</translation>
    </message>
    <message>
        <source>Closed again</source>
        <translation>Znovu uzavřeno</translation>
    </message>
    <message>
        <source>Still closed</source>
        <translation>Stále uzavřeno</translation>
    </message>
    <message>
        <source>%1 joins.</source>
        <translation>Nastupuje %1.</translation>
    </message>
    <message>
        <source>%1 is out of service until %2.</source>
        <translation>%1 je mimo službu do %2.</translation>
    </message>
    <message>
        <source>%1 is out of service.</source>
        <translation>%1 je mimo službu.</translation>
    </message>
    <message>
        <source>%1 is ready near %2.</source>
        <translation>%1 je k dispozici u obce %2.</translation>
    </message>
    <message>
        <source>%1 is ready on the road.</source>
        <translation>%1 je k dispozici na silnici.</translation>
    </message>
    <message>
        <source>%1 is ready at its base.</source>
        <translation>%1 je k dispozici na základně.</translation>
    </message>
    <message>
        <source>%1 was removed.</source>
        <translation>Odebráno: %1.</translation>
    </message>
    <message>
        <source>A place was removed.</source>
        <translation>Bylo odebráno místo.</translation>
    </message>
    <message>
        <source>The times of a new plan count as ordered.</source>
        <translation>Časy nového plánu platí za přikázané.</translation>
    </message>
    <message>
        <source>Orders were issued: %1.</source>
        <translation>Vydány příkazy: %1.</translation>
    </message>
    <message>
        <source>New place: %1.</source>
        <translation>Nové místo: %1.</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Aktualizace</translation>
    </message>
    <message>
        <source>A situation report was made.</source>
        <translation>Byla sestavena situační zpráva.</translation>
    </message>
    <message>
        <source>The aim, the budget or the gateways were changed.</source>
        <translation>Změnil se cíl, rozpočet nebo výjezdy z oblasti.</translation>
    </message>
    <message>
        <source>Not open as planned: %1.</source>
        <translation>Oproti plánu neotevřeno: %1.</translation>
    </message>
    <message>
        <source>Assumed open, not confirmed: %1.</source>
        <translation>Otevření se předpokládá, nepotvrzeno: %1.</translation>
    </message>
    <message>
        <source>Reopened, at a time that is assumed: %1.</source>
        <translation>Znovu otevřeno, čas se jen předpokládá: %1.</translation>
    </message>
    <message>
        <source>Reopened: %1.</source>
        <translation>Znovu otevřeno: %1.</translation>
    </message>
    <message>
        <source>Reconnected: %1.</source>
        <translation>Připojeno: %1.</translation>
    </message>
    <message>
        <source>Reconnected, if what is assumed is true: %1.</source>
        <translation>Připojeno, pokud předpoklady platí: %1.</translation>
    </message>
    <message>
        <source>The date is %1 later: %2</source>
        <translation>Termín je o %1 později: %2</translation>
    </message>
    <message>
        <source>The date is %1 sooner: %2</source>
        <translation>Termín je o %1 dříve: %2</translation>
    </message>
    <message>
        <source>Crews stood with no orders, or what was known before has changed.</source>
        <translation>Čety stály bez příkazů, nebo se změnilo, co se vědělo dříve.</translation>
    </message>
    <message>
        <source>The crews are planned anew.</source>
        <translation>Čety mají nový plán.</translation>
    </message>
    <message>
        <source>The crews are planned anew, after this: %1.</source>
        <translation>Čety mají nový plán, a to po těchto změnách: %1.</translation>
    </message>
</context>
<context>
    <name>roadmend::MainWindow</name>
    <message>
        <source>Tools</source>
        <translation>Nástroje</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Scénář</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plán</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Podrobnosti</translation>
    </message>
    <message>
        <source>Network check</source>
        <translation>Kontrola sítě</translation>
    </message>
    <message>
        <source>New scenario</source>
        <translation>Nový scénář</translation>
    </message>
    <message>
        <source>Legend and layers</source>
        <translation>Legenda a vrstvy</translation>
    </message>
    <message>
        <source>Unfinished work</source>
        <translation>Nedokončená práce</translation>
    </message>
    <message>
        <source>A file is still being read, written or printed. Cancel that and quit?</source>
        <translation>Ještě se čte, zapisuje nebo tiskne soubor. Přerušit to a skončit?</translation>
    </message>
</context>
<context>
    <name>roadmend::Manual</name>
    <message>
        <source>Back</source>
        <translation>Zpět</translation>
    </message>
    <message>
        <source>Roadmend&apos;s manual</source>
        <translation>Příručka Roadmendu (anglicky)</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Průvodce</translation>
    </message>
    <message>
        <source>The window</source>
        <translation>Okno</translation>
    </message>
    <message>
        <source>Preparing data</source>
        <translation>Příprava dat</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Zásah</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analýza</translation>
    </message>
    <message>
        <source>Paper and exports</source>
        <translation>Tisk a exporty</translation>
    </message>
</context>
<context>
    <name>roadmend::MapCanvas</name>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>The arrows move the map, and Enter clicks its middle.</source>
        <translation>Šipky posouvají mapu a Enter klikne do jejího středu.</translation>
    </message>
</context>
<context>
    <name>roadmend::MapCard</name>
    <message>
        <source>Close the card</source>
        <translation>Zavřít kartu</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Hlášení…</translation>
    </message>
</context>
<context>
    <name>roadmend::MapLayout</name>
    <message>
        <source>Each mark is a repair, in its crew&apos;s colour and shape. Each lettered sector has its own sheet, with the routes and the closed roads.</source>
        <translation>Každá značka je oprava v barvě a tvaru své čety. Každý označený sektor má vlastní list s trasami a uzavřenými silnicemi.</translation>
    </message>
    <message>
        <source>Each site has its own number, and arrows give a crew&apos;s direction. A road with a red line or a sign is closed until it is repaired.</source>
        <translation>Každá překážka má své číslo a šipky udávají směr jízdy čety. Silnice s červenou čarou nebo značkou je až do opravy uzavřena.</translation>
    </message>
</context>
<context>
    <name>roadmend::MapMenu</name>
    <message>
        <source>Copy the position: %1</source>
        <translation>Kopírovat polohu: %1</translation>
    </message>
    <message>
        <source>Fit all roads</source>
        <translation>Zobrazit všechny silnice</translation>
    </message>
    <message>
        <source>Change this site…</source>
        <translation>Změnit tuto překážku…</translation>
    </message>
    <message>
        <source>Close the whole link</source>
        <translation>Uzavřít celý úsek</translation>
    </message>
    <message>
        <source>Remove this site</source>
        <translation>Odebrat tuto překážku</translation>
    </message>
    <message>
        <source>Change this place…</source>
        <translation>Změnit toto sídlo…</translation>
    </message>
    <message>
        <source>Reconnect it first</source>
        <translation>Připojit přednostně</translation>
    </message>
    <message>
        <source>Remove this place</source>
        <translation>Odebrat toto sídlo</translation>
    </message>
    <message>
        <source>Change this base…</source>
        <translation>Změnit tuto základnu…</translation>
    </message>
    <message>
        <source>Remove this base and its crews</source>
        <translation>Odebrat tuto základnu i její čety</translation>
    </message>
    <message>
        <source>Show this route alone</source>
        <translation>Zobrazit jen tuto trasu</translation>
    </message>
    <message>
        <source>Set this part&apos;s population…</source>
        <translation>Zadat počet obyvatel této části…</translation>
    </message>
    <message>
        <source>Delete this zone and its sites</source>
        <translation>Smazat tuto zónu i její překážky</translation>
    </message>
    <message>
        <source>Block the road here</source>
        <translation>Uzavřít zde silnici</translation>
    </message>
    <message>
        <source>Add a base here</source>
        <translation>Přidat sem základnu</translation>
    </message>
    <message>
        <source>Add a place here…</source>
        <translation>Přidat sem sídlo…</translation>
    </message>
    <message>
        <source>Add a gateway to the outside here</source>
        <translation>Přidat sem výjezd z oblasti</translation>
    </message>
</context>
<context>
    <name>roadmend::MessageBar</name>
    <message>
        <source>Close the message</source>
        <translation>Zavřít zprávu</translation>
    </message>
    <message numerus="yes">
        <source>%n more</source>
        <translation>
            <numerusform>%n další</numerusform>
            <numerusform>%n další</numerusform>
            <numerusform>%n dalších</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::NetworkCheckPanel</name>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>Join the selected gaps</source>
        <translation>Spojit vybrané mezery</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Zrušit</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Nálezy</translation>
    </message>
    <message>
        <source>All roads are connected before the event.</source>
        <translation>Před událostí jsou všechny silnice propojeny.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) of road, %1 in all, were never connected to the main network. People on them do not count as cut off. Select a finding to see it on the map.</source>
        <translation>
            <numerusform>%Ln kus silnic o délce %1 nebyl nikdy spojen s hlavní sítí. Jeho obyvatelé se nepočítají jako odříznutí. Vybraný nález se ukáže v mapě.</numerusform>
            <numerusform>%Ln kusy silnic, celkem %1, nebyly nikdy spojeny s hlavní sítí. Jejich obyvatelé se nepočítají jako odříznutí. Vybraný nález se ukáže v mapě.</numerusform>
            <numerusform>%Ln kusů silnic, celkem %1, nebylo nikdy spojeno s hlavní sítí. Jejich obyvatelé se nepočítají jako odříznutí. Vybraný nález se ukáže v mapě.</numerusform>
        </translation>
    </message>
    <message>
        <source>Close all gaps up to %1 m</source>
        <translation>Uzavřít všechny mezery do %1 m</translation>
    </message>
    <message>
        <source>Near misses</source>
        <translation>Těsné nedotahy</translation>
    </message>
    <message>
        <source>Gap of %1</source>
        <translation>Mezera %1</translation>
    </message>
    <message>
        <source>keeps %1 of road apart</source>
        <translation>odděluje %1 silnic</translation>
    </message>
    <message>
        <source>there is a way round</source>
        <translation>lze ji objet</translation>
    </message>
    <message>
        <source>Pieces never connected</source>
        <translation>Nikdy nepřipojené kusy</translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s)</source>
        <translation>
            <numerusform>%Ln úsek</numerusform>
            <numerusform>%Ln úseky</numerusform>
            <numerusform>%Ln úseků</numerusform>
        </translation>
    </message>
    <message>
        <source>Gaps closed by the tolerance</source>
        <translation>Mezery uzavřené tolerancí</translation>
    </message>
    <message>
        <source>Duplicates merged</source>
        <translation>Sloučené duplicity</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>Duplicita %1</translation>
    </message>
    <message>
        <source>the first %L1 of %L2</source>
        <translation>prvních %L1 z %L2</translation>
    </message>
</context>
<context>
    <name>roadmend::OutputCommands</name>
    <message>
        <source>Route maps as P&amp;DF…</source>
        <translation>Mapy tras do P&amp;DF…</translation>
    </message>
    <message>
        <source>Route maps…</source>
        <translation>Mapy tras…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Vytisknout…</translation>
    </message>
    <message>
        <source>E&amp;xport the plan…</source>
        <translation>E&amp;xportovat plán…</translation>
    </message>
    <message>
        <source>The plan is out of date. Press Plan before you hand it out.</source>
        <translation>Plán je zastaralý. Než jej rozdáte, stiskněte Naplánovat.</translation>
    </message>
    <message>
        <source>Change the title</source>
        <translation>Změnit název</translation>
    </message>
    <message>
        <source>Save the route maps</source>
        <translation>Uložit mapy tras</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Export the plan</source>
        <translation>Exportovat plán</translation>
    </message>
    <message>
        <source>GeoPackage, for GIS (*.gpkg)</source>
        <translation>GeoPackage, pro GIS (*.gpkg)</translation>
    </message>
    <message>
        <source>Shapefiles (*.shp)</source>
        <translation>Shapefily (*.shp)</translation>
    </message>
    <message>
        <source>GeoJSON (*.geojson)</source>
        <translation>GeoJSON (*.geojson)</translation>
    </message>
    <message>
        <source>GPX, for navigators (*.gpx)</source>
        <translation>GPX, pro navigace (*.gpx)</translation>
    </message>
    <message>
        <source>KML (*.kml)</source>
        <translation>KML (*.kml)</translation>
    </message>
    <message>
        <source>Schedule as a workbook (*.xlsx)</source>
        <translation>Harmonogram jako sešit (*.xlsx)</translation>
    </message>
    <message>
        <source>Schedule as text (*.csv)</source>
        <translation>Harmonogram jako text (*.csv)</translation>
    </message>
    <message>
        <source>Map as a picture (*.png)</source>
        <translation>Mapa jako obrázek (*.png)</translation>
    </message>
    <message>
        <source>Map as a drawing (*.svg)</source>
        <translation>Mapa jako kresba (*.svg)</translation>
    </message>
    <message>
        <source>Plan file (*.json)</source>
        <translation>Soubor plánu (*.json)</translation>
    </message>
    <message>
        <source>plan</source>
        <translation>plán</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Zapisuje se %1</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Uloženo jako %1.</translation>
    </message>
    <message>
        <source>Printing</source>
        <translation>Tiskne se</translation>
    </message>
    <message>
        <source>The pages were sent to the printer.</source>
        <translation>Stránky byly odeslány na tiskárnu.</translation>
    </message>
    <message>
        <source>The printer did not take the pages. Check it, or save a PDF and print that.</source>
        <translation>Tiskárna stránky nepřijala. Zkontrolujte ji, nebo uložte PDF a vytiskněte to.</translation>
    </message>
    <message>
        <source>Choose a folder for the crews&apos; files</source>
        <translation>Zvolte složku pro soubory čet</translation>
    </message>
    <message>
        <source>Writing the crews&apos; files</source>
        <translation>Zapisují se soubory čet</translation>
    </message>
    <message>
        <source>A file for each crew was saved in %1.</source>
        <translation>Soubor pro každou četu byl uložen do složky %1.</translation>
    </message>
</context>
<context>
    <name>roadmend::OverviewPages</name>
    <message>
        <source>Overview</source>
        <translation>Přehled</translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation>Sektory</translation>
    </message>
    <message>
        <source>The summary lists every crew and village.</source>
        <translation>Všechny čety a obce jsou uvedeny v souhrnu.</translation>
    </message>
    <message>
        <source>Person-hours cut off: %1</source>
        <translation>Osobohodiny bez spojení: %1</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Četa</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Dokončení</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>Opravy</translation>
    </message>
    <message>
        <source>stays</source>
        <translation>zůstává</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Odříznuto</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>Reconnected</source>
        <translation>Připojeno</translation>
    </message>
    <message>
        <source>not in this plan</source>
        <translation>v tomto plánu ne</translation>
    </message>
    <message>
        <source>Overview and index of sectors</source>
        <translation>Přehled a klad sektorů</translation>
    </message>
    <message>
        <source>Sector %1</source>
        <translation>Sektor %1</translation>
    </message>
    <message>
        <source>Repairs in this sector</source>
        <translation>Opravy v tomto sektoru</translation>
    </message>
</context>
<context>
    <name>roadmend::PagePreview</name>
    <message>
        <source>Preview of the page</source>
        <translation>Náhled stránky</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Stránka</translation>
    </message>
    <message>
        <source>Previous page</source>
        <translation>Předchozí stránka</translation>
    </message>
    <message>
        <source>Next page</source>
        <translation>Další stránka</translation>
    </message>
    <message>
        <source>Laying out the pages…</source>
        <translation>Sestavují se stránky…</translation>
    </message>
    <message>
        <source>Choose at least one page.</source>
        <translation>Vyberte alespoň jednu stránku.</translation>
    </message>
</context>
<context>
    <name>roadmend::PartNames</name>
    <message>
        <source>%1 (west)</source>
        <translation>%1 (západ)</translation>
    </message>
    <message>
        <source>%1 (north)</source>
        <translation>%1 (sever)</translation>
    </message>
    <message>
        <source>%1 (east)</source>
        <translation>%1 (východ)</translation>
    </message>
    <message>
        <source>%1 (south)</source>
        <translation>%1 (jih)</translation>
    </message>
    <message>
        <source>%1 (no. %2 from the west)</source>
        <translation>%1 (%2. od západu)</translation>
    </message>
    <message>
        <source>%1 (no. %2 from the north)</source>
        <translation>%1 (%2. od severu)</translation>
    </message>
</context>
<context>
    <name>roadmend::PeopleCard</name>
    <message>
        <source>Name</source>
        <translation>Název</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>Add the place</source>
        <translation>Přidat sídlo</translation>
    </message>
    <message>
        <source>Set the population</source>
        <translation>Nastavit počet obyvatel</translation>
    </message>
    <message>
        <source>Place %1</source>
        <translation>Sídlo %1</translation>
    </message>
    <message>
        <source>This part is cut off, and is reconnected %1.</source>
        <translation>Tato část je odříznutá a bude připojena %1.</translation>
    </message>
    <message>
        <source>This part is cut off.</source>
        <translation>Tato část je odříznutá.</translation>
    </message>
    <message>
        <source>New place</source>
        <translation>Nové sídlo</translation>
    </message>
    <message>
        <source>No road is near that point. Click closer to a road.</source>
        <translation>Poblíž tohoto bodu není žádná silnice. Klepněte blíže k silnici.</translation>
    </message>
</context>
<context>
    <name>roadmend::PeopleImportDialog</name>
    <message>
        <source>People from %1</source>
        <translation>Obyvatelé ze souboru %1</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importovat</translation>
    </message>
    <message>
        <source>Replace the places that are there now</source>
        <translation>Nahradit dosavadní sídla</translation>
    </message>
    <message>
        <source>Number of people</source>
        <translation>Počet obyvatel</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Název</translation>
    </message>
    <message>
        <source>Farthest from a road</source>
        <translation>Nejdále od silnice</translation>
    </message>
    <message>
        <source>km</source>
        <translation>km</translation>
    </message>
    <message numerus="yes">
        <source>%Ln place(s), with a population of %1.</source>
        <translation>
            <numerusform>%Ln sídlo, počet obyvatel %1.</numerusform>
            <numerusform>%Ln sídla, počet obyvatel %1.</numerusform>
            <numerusform>%Ln sídel, počet obyvatel %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Some of the file is left out: see below.</source>
        <translation>Část souboru je vynechána, viz níže.</translation>
    </message>
    <message>
        <source>These are</source>
        <translation>Jsou to</translation>
    </message>
    <message>
        <source>Places where people live</source>
        <translation>Sídla, kde žijí lidé</translation>
    </message>
    <message>
        <source>Hospitals or others to reach first</source>
        <translation>Nemocnice a jiná přednostní místa</translation>
    </message>
    <message>
        <source>Reconnect within</source>
        <translation>Připojit do</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>Before all else</source>
        <translation>Přede vším ostatním</translation>
    </message>
    <message>
        <source>Rows for one place</source>
        <translation>Řádky pro jedno sídlo</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automaticky</translation>
    </message>
    <message>
        <source>Add up</source>
        <translation>Sečíst</translation>
    </message>
    <message>
        <source>Only the largest counts</source>
        <translation>Platí jen největší</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Vybrat soubor…</translation>
    </message>
    <message>
        <source>A census table with no coordinates takes them from a layer of places, by code or by name.</source>
        <translation>Tabulka ze sčítání bez souřadnic je převezme z vrstvy sídel podle kódu nebo názvu.</translation>
    </message>
    <message>
        <source>Join to</source>
        <translation>Připojit k</translation>
    </message>
    <message>
        <source>Join to a layer of places or a census table</source>
        <translation>Připojit k vrstvě sídel nebo k tabulce ze sčítání</translation>
    </message>
    <message>
        <source>By this file&apos;s</source>
        <translation>Podle pole tohoto souboru</translation>
    </message>
    <message>
        <source>And that file&apos;s</source>
        <translation>A pole druhého souboru</translation>
    </message>
</context>
<context>
    <name>roadmend::PhonePage</name>
    <message>
        <source>Map of the route</source>
        <translation>Mapa trasy</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legenda</translation>
    </message>
    <message>
        <source>Map of the site</source>
        <translation>Mapa místa</translation>
    </message>
    <message>
        <source>Open %1 in a map</source>
        <translation>Otevřít %1 v mapě</translation>
    </message>
    <message>
        <source>Work order</source>
        <translation>Pracovní příkaz</translation>
    </message>
    <message>
        <source>Made by Roadmend on %1.</source>
        <translation>Vytvořil Roadmend %1.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of this language in HTML</comment>
        <translation>cs</translation>
    </message>
</context>
<context>
    <name>roadmend::Picker</name>
    <message>
        <source>Base of %1</source>
        <translation>Základna: %1</translation>
    </message>
    <message>
        <source>Not connected to a base even before the event</source>
        <translation>Bez spojení se základnou už před událostí</translation>
    </message>
    <message>
        <source>Cut off: %1</source>
        <translation>Odříznuto: %1</translation>
    </message>
    <message>
        <source>Out of reach: %1</source>
        <translation>Nedosažitelné: %1</translation>
    </message>
</context>
<context>
    <name>roadmend::PlaceCard</name>
    <message>
        <source>Usual</source>
        <translation>Běžná</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Přednostně</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Lhůta</translation>
    </message>
    <message>
        <source>Places that are first or have a deadline come before the aim.</source>
        <translation>Přednostní sídla a sídla se lhůtou jdou před cílem plánu.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Název</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorita</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Nejpozději za</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>It is not cut off.</source>
        <translation>Sídlo není odříznuté.</translation>
    </message>
    <message>
        <source>It is cut off, behind sites that the crews cannot open.</source>
        <translation>Sídlo je odříznuté za překážkami, které čety neodstraní.</translation>
    </message>
    <message>
        <source>Its roads were not connected even before the event.</source>
        <translation>Jeho silnice nebyly napojené ani před událostí.</translation>
    </message>
    <message>
        <source>It is cut off.</source>
        <translation>Sídlo je odříznuté.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Sídlo</translation>
    </message>
</context>
<context>
    <name>roadmend::PlaceTable</name>
    <message>
        <source>Places</source>
        <translation>Sídla</translation>
    </message>
    <message>
        <source>There are no places yet. Add them on the map, or import them.</source>
        <translation>Zatím tu nejsou žádná sídla. Přidejte je v mapě, nebo je importujte.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Sídlo</translation>
    </message>
    <message>
        <source>Name a place</source>
        <translation>Pojmenovat sídlo</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>Set a population</source>
        <translation>Nastavit počet obyvatel</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Stav</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Připojeno</translation>
    </message>
    <message>
        <source>Cut off</source>
        <translation>Odříznuto</translation>
    </message>
    <message>
        <source>Out of reach</source>
        <translation>Nedosažitelné</translation>
    </message>
    <message>
        <source>Never connected</source>
        <translation>Nikdy nepřipojeno</translation>
    </message>
    <message>
        <source>Set a place&apos;s priority</source>
        <translation>Nastavit prioritu sídla</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorita</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Běžná</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Přednostně</translation>
    </message>
    <message>
        <source>Deadline</source>
        <translation>Lhůta</translation>
    </message>
    <message>
        <source>Places that are first or have a deadline come before the aim.</source>
        <translation>Přednostní sídla a sídla se lhůtou jdou před cílem plánu.</translation>
    </message>
    <message>
        <source>Type the time after the start of work.</source>
        <translation>Napište dobu od začátku prací.</translation>
    </message>
</context>
<context>
    <name>roadmend::PlaceTool</name>
    <message>
        <source>Click to add a place and its population. Click a place to change it, or drag it.</source>
        <translation>Klepnutím přidáte sídlo a jeho počet obyvatel. Sídlo změníte klepnutím nebo přesunete tažením.</translation>
    </message>
</context>
<context>
    <name>roadmend::PlanDifference</name>
    <message>
        <source>%1 (stays cut off)</source>
        <translation>%1 (zůstane bez spojení)</translation>
    </message>
    <message>
        <source>%1 (no longer left cut off)</source>
        <translation>%1 (už nezůstane bez spojení)</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 a %n další</numerusform>
            <numerusform>%1 a %n další</numerusform>
            <numerusform>%1 a %n dalších</numerusform>
        </translation>
    </message>
    <message>
        <source>%1; %2 in all</source>
        <translation>%1; celkem %2</translation>
    </message>
    <message>
        <source>“%1” against “%2”:</source>
        <translation>„%1“ oproti plánu „%2“:</translation>
    </message>
    <message>
        <source>Nobody is reconnected sooner.</source>
        <translation>Nikdo není připojen dříve.</translation>
    </message>
    <message>
        <source>Reconnected sooner: %1.</source>
        <translation>Připojeni dříve: %1.</translation>
    </message>
    <message>
        <source>Nobody waits longer.</source>
        <translation>Nikdo nečeká déle.</translation>
    </message>
    <message>
        <source>Waiting longer: %1.</source>
        <translation>Čekají déle: %1.</translation>
    </message>
    <message>
        <source>The two plans are not for the same damage.</source>
        <translation>Každý z plánů počítá s jinými škodami.</translation>
    </message>
    <message>
        <source>Each plan&apos;s times count from its own start.</source>
        <translation>Časy každého plánu se počítají od jeho vlastního začátku.</translation>
    </message>
</context>
<context>
    <name>roadmend::PlanMenu</name>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plán</translation>
    </message>
    <message>
        <source>Plan &amp;live, after each edit</source>
        <translation>Plánovat &amp;průběžně, po každé úpravě</translation>
    </message>
    <message>
        <source>Plan live</source>
        <translation>Průběžně</translation>
    </message>
    <message>
        <source>&amp;Keep this plan to compare</source>
        <translation>&amp;Uchovat tento plán k porovnání</translation>
    </message>
    <message>
        <source>Keep plan</source>
        <translation>Uchovat plán</translation>
    </message>
    <message>
        <source>&amp;Advanced: rules, method and time limit…</source>
        <translation>Pok&amp;ročilé: pravidla, metoda a časový limit…</translation>
    </message>
    <message>
        <source>Advanced…</source>
        <translation>Pokročilé…</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Zastavit</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far (F5)</source>
        <translation>Zastavit a ponechat dosud nejlepší plán (F5)</translation>
    </message>
    <message>
        <source>Find the crews&apos; routes (F5)</source>
        <translation>Najít trasy čet (F5)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <comment>the button that starts planning</comment>
        <translation>Na&amp;plánovat</translation>
    </message>
</context>
<context>
    <name>roadmend::PlanPanel</name>
    <message>
        <source>Show all crews</source>
        <translation>Zobrazit všechny čety</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Plánuje se…</translation>
    </message>
    <message>
        <source>No plan yet</source>
        <translation>Zatím žádný plán</translation>
    </message>
    <message>
        <source>Place the crews&apos; base on the map.</source>
        <translation>Umístěte do mapy základnu čet.</translation>
    </message>
    <message>
        <source>Press Plan to find the crews&apos; routes.</source>
        <translation>Stiskněte Naplánovat a najděte trasy čet.</translation>
    </message>
    <message>
        <source>%1 person-hours cut off</source>
        <translation>osobohodin bez spojení: %1</translation>
    </message>
    <message>
        <source>cost %1 of %2</source>
        <translation>náklady %1 z %2</translation>
    </message>
    <message>
        <source>cost %1</source>
        <translation>náklady %1</translation>
    </message>
    <message>
        <source>Repair times are not counted.</source>
        <translation>Doby oprav se nepočítají.</translation>
    </message>
    <message>
        <source>Made by the paper&apos;s method.</source>
        <translation>Vytvořeno metodou z článku.</translation>
    </message>
    <message>
        <source>This plan is out of date.</source>
        <translation>Tento plán je zastaralý.</translation>
    </message>
    <message>
        <source>This plan is out of date: the scenario has changed. Press Plan again.</source>
        <translation>Tento plán je zastaralý: scénář se změnil. Stiskněte znovu Naplánovat.</translation>
    </message>
    <message>
        <source>Helps at %1 until %2</source>
        <translation>Pomáhá (%1) do %2</translation>
    </message>
    <message>
        <source>Still searching.</source>
        <translation>Hledání pokračuje.</translation>
    </message>
    <message>
        <source>Mark the blocked roads on the map.</source>
        <translation>Vyznačte na mapě uzavřené silnice.</translation>
    </message>
    <message>
        <source>Drives %1 in %2, repairs for %3 and waits %4.</source>
        <translation>Ujede %1 za %2, opravuje %3 a čeká %4.</translation>
    </message>
    <message>
        <source>%1, open at %2</source>
        <translation>%1, otevřeno %2</translation>
    </message>
</context>
<context>
    <name>roadmend::PointChart</name>
    <message>
        <source>Chart</source>
        <translation>Graf</translation>
    </message>
</context>
<context>
    <name>roadmend::PrintDialog</name>
    <message>
        <source>Landscape</source>
        <translation>Na šířku</translation>
    </message>
    <message>
        <source>Portrait</source>
        <translation>Na výšku</translation>
    </message>
    <message>
        <source>The whole event</source>
        <translation>Celou událost</translation>
    </message>
    <message>
        <source>The current view</source>
        <translation>Aktuální výřez</translation>
    </message>
    <message>
        <source>As large as fits</source>
        <translation>Největší, které se vejde</translation>
    </message>
    <message>
        <source>All crews</source>
        <translation>Všechny čety</translation>
    </message>
    <message>
        <source>&amp;Overview</source>
        <translation>&amp;Přehled</translation>
    </message>
    <message>
        <source>A &amp;work order for each crew</source>
        <translation>Pra&amp;covní příkaz pro každou četu</translation>
    </message>
    <message>
        <source>S&amp;ummary</source>
        <translation>S&amp;hrnutí</translation>
    </message>
    <message>
        <source>Route maps</source>
        <translation>Mapy tras</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Vytisknout…</translation>
    </message>
    <message>
        <source>Road repair plan</source>
        <translation>Plán oprav silnic</translation>
    </message>
    <message>
        <source>Whose roads and census</source>
        <translation>Čí jsou silnice a sčítání</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Název:</translation>
    </message>
    <message>
        <source>&amp;Data credit:</source>
        <translation>Z&amp;droj dat:</translation>
    </message>
    <message>
        <source>P&amp;aper:</source>
        <translation>P&amp;apír:</translation>
    </message>
    <message>
        <source>O&amp;rientation:</source>
        <translation>&amp;Orientace:</translation>
    </message>
    <message>
        <source>O&amp;verview shows:</source>
        <translation>Přehled u&amp;kazuje:</translation>
    </message>
    <message>
        <source>Sca&amp;le:</source>
        <translation>Měří&amp;tko:</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Stránky</translation>
    </message>
    <message>
        <source>&amp;Crews:</source>
        <translation>Č&amp;ety:</translation>
    </message>
    <message>
        <source>One PDF</source>
        <translation>Jedno PDF</translation>
    </message>
    <message>
        <source>A PDF for each crew</source>
        <translation>PDF pro každou četu</translation>
    </message>
    <message>
        <source>A phone page for each crew</source>
        <translation>Stránka do telefonu pro každou četu</translation>
    </message>
    <message>
        <source>Route and site &amp;maps for each crew</source>
        <translation>&amp;Mapy trasy a míst pro každou četu</translation>
    </message>
    <message>
        <source>&amp;Save…</source>
        <translation>&amp;Uložit…</translation>
    </message>
    <message>
        <source>A phone page is one HTML file with the crew&apos;s order and maps. It opens with no signal.</source>
        <translation>Stránka do telefonu je jeden soubor HTML s příkazem a mapami čety. Otevře se i bez signálu.</translation>
    </message>
    <message>
        <source>Sav&amp;e as:</source>
        <translation>U&amp;ložit jako:</translation>
    </message>
    <message numerus="yes">
        <source>The %n chosen crew(s)</source>
        <translation>
            <numerusform>%n vybraná četa</numerusform>
            <numerusform>%n vybrané čety</numerusform>
            <numerusform>%n vybraných čet</numerusform>
        </translation>
    </message>
    <message>
        <source>Issue orders</source>
        <translation>Vydat příkazy</translation>
    </message>
    <message>
        <source>Issue and &amp;save…</source>
        <translation>Vydat a &amp;uložit…</translation>
    </message>
    <message>
        <source>Issue and &amp;print…</source>
        <translation>Vydat a vy&amp;tisknout…</translation>
    </message>
    <message>
        <source>&amp;Issue without papers</source>
        <translation>Vydat &amp;bez tisku</translation>
    </message>
    <message>
        <source>Only &amp;jobs set out for before %1</source>
        <translation>&amp;Jen úkoly s výjezdem před %1</translation>
    </message>
</context>
<context>
    <name>roadmend::Reasons</name>
    <message>
        <source>%1 comes last: it waits for the water to fall at %2, expected at %3.</source>
        <translation>%1 přijde na řadu naposled: čeká, až opadne voda (%2), podle odhadu v %3.</translation>
    </message>
    <message>
        <source>%1 comes last: it waits for %2, which nobody may enter before %3.</source>
        <translation>%1 přijde na řadu naposled: čeká na překážku %2, kam nikdo nesmí před %3.</translation>
    </message>
    <message>
        <source>%1 comes last: it waits for the repair of %2.</source>
        <translation>%1 přijde na řadu naposled: čeká na opravu překážky %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1 comes last: it waits for %n repairs in a row, ending with %2.</source>
        <translation>
            <numerusform>%1 přijde na řadu naposled: čeká na %n opravu, kterou je %2.</numerusform>
            <numerusform>%1 přijde na řadu naposled: čeká na %n opravy za sebou, poslední je %2.</numerusform>
            <numerusform>%1 přijde na řadu naposled: čeká na %n oprav za sebou, poslední je %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no way round, so more crews like these would gain little.</source>
        <translation>Jiná cesta není, takže další takové čety by pomohly jen málo.</translation>
    </message>
    <message>
        <source>%1 is idle: the repairs are done before it can start.</source>
        <translation>%1 nemá práci: opravy skončí dřív, než může začít.</translation>
    </message>
    <message>
        <source>%1 is idle: none of the plan&apos;s repairs is of a kind that it works on.</source>
        <translation>%1 nemá práci: žádná oprava v plánu není druhu, který umí.</translation>
    </message>
    <message>
        <source>%1 is idle: no open road leads from where it stands to work that it can do.</source>
        <translation>%1 nemá práci: z jejího stanoviště nevede volná silnice k práci, kterou umí.</translation>
    </message>
    <message>
        <source>%1 is idle: each repair that is needed has its crew, and no better plan was found that uses it.</source>
        <translation>%1 nemá práci: každá potřebná oprava už četu má a lepší plán, který by ji využil, se nenašel.</translation>
    </message>
    <message>
        <source>Further idle crews: %1.</source>
        <translation>Další čety bez práce: %1.</translation>
    </message>
    <message>
        <source>%1 clears by itself at %2.</source>
        <translation>%1 sama zmizí v %2.</translation>
    </message>
    <message>
        <source>%1 is opened by %2 at %3.</source>
        <translation>%1: otevře %2 v %3.</translation>
    </message>
    <message>
        <source>This place</source>
        <translation>Toto místo</translation>
    </message>
    <message>
        <source>%1 is not cut off.</source>
        <translation>%1: není odříznuto.</translation>
    </message>
    <message>
        <source>No road led to %1 even before the event.</source>
        <translation>%1: nevedla sem silnice ani před událostí.</translation>
    </message>
    <message>
        <source>%1 is out of reach: every way to it has a site that the crews cannot open.</source>
        <translation>%1: mimo dosah, na každé cestě je překážka, kterou čety neodstraní.</translation>
    </message>
    <message>
        <source>%1 is left cut off by the budget.</source>
        <translation>%1: zůstává odříznuto kvůli rozpočtu.</translation>
    </message>
    <message>
        <source>%1 is left out, because its part has too few people.</source>
        <translation>%1: vynecháno, protože tato část má příliš málo obyvatel.</translation>
    </message>
    <message>
        <source>%1 is reconnected %2. It waits for:</source>
        <translation>%1: spojení se obnoví %2. Čeká na:</translation>
    </message>
    <message>
        <source>%1 stays closed: it is destroyed.</source>
        <translation>%1 zůstává uzavřena: silnice je zničená.</translation>
    </message>
    <message>
        <source>%1 stays closed: no crew works on its kind of damage.</source>
        <translation>%1 zůstává uzavřena: tento druh škody žádná četa neodstraňuje.</translation>
    </message>
    <message>
        <source>%1 stays closed: no crew that can repair it can get there.</source>
        <translation>%1 zůstává uzavřena: žádná četa, která ji umí opravit, se tam nedostane.</translation>
    </message>
    <message>
        <source>%1 stays closed: the budget does not reach to those behind it.</source>
        <translation>%1 zůstává uzavřena: na ty, kdo jsou za ní, nestačí rozpočet.</translation>
    </message>
    <message>
        <source>%1 stays closed: it leads to no part that the plan must reconnect.</source>
        <translation>%1 zůstává uzavřena: nevede k žádné části, kterou má plán připojit.</translation>
    </message>
    <message>
        <source>%1 stays closed: nobody needs it, as there is another way round.</source>
        <translation>%1 zůstává uzavřena: nikdo ji nepotřebuje, protože vede jiná cesta.</translation>
    </message>
    <message>
        <source>No cut-off part waits for it.</source>
        <translation>Žádná odříznutá část na ni nečeká.</translation>
    </message>
    <message>
        <source>Waiting for it: %1.</source>
        <translation>Čeká na ni: %1.</translation>
    </message>
    <message>
        <source>%1 is out of service.</source>
        <translation>%1 je mimo službu.</translation>
    </message>
    <message>
        <source>%1 comes last, because it waits its turn: it needs %3 to repair site %2. Another crew for that work may bring it forward.</source>
        <translation>%1 je poslední, protože čeká, až na něj přijde řada: %3 musí opravit překážku %2. Další četa pro tuto práci to může urychlit.</translation>
    </message>
    <message>
        <source>No cut-off part waits for it, but it is given to this crew.</source>
        <translation>Žádná odříznutá část na ni nečeká, ale je přidělena této četě.</translation>
    </message>
    <message>
        <source>It joins two parts that have a base.</source>
        <translation>Spojuje dvě části, které mají základnu.</translation>
    </message>
    <message>
        <source>No cut-off part waits for it, but it is on the crew&apos;s orders.</source>
        <translation>Žádná odříznutá část na ni nečeká, ale četa ji má v příkazu.</translation>
    </message>
    <message>
        <source>No cut-off part waits for it, but it opens or shortens a crew&apos;s way.</source>
        <translation>Žádná odříznutá část na ni nečeká, ale otevírá nebo zkracuje cestu některé četě.</translation>
    </message>
</context>
<context>
    <name>roadmend::ReconnectionTable</name>
    <message>
        <source>Reconnections</source>
        <translation>Připojení sídel</translation>
    </message>
    <message>
        <source>Press Plan to see when each place is reconnected.</source>
        <translation>Stiskněte Naplánovat a uvidíte, kdy bude které sídlo připojeno.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Sídlo</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>Reconnected</source>
        <translation>Připojeno</translation>
    </message>
    <message>
        <source>Stays cut off</source>
        <translation>Zůstává odříznuto</translation>
    </message>
    <message>
        <source>after %1</source>
        <translation>za %1</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Kým</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Přes úsek</translation>
    </message>
</context>
<context>
    <name>roadmend::RecordTable</name>
    <message>
        <source>Show all columns</source>
        <translation>Zobrazit všechny sloupce</translation>
    </message>
    <message>
        <source>%1 is unchanged. %2</source>
        <translation>Údaj %1 se nezměnil. %2</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopírovat</translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation>Kopírovat celou tabulku</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Vložit</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Vyplnit dolů</translation>
    </message>
    <message>
        <source>Nothing was pasted: the copied cells are %1 high and %2 wide, and from here the table has room for %3 by %4.</source>
        <translation>Nic nebylo vloženo: zkopírovaná oblast má %1 × %2 buněk (řádky × sloupce), ale odtud se do tabulky vejde jen %3 × %4.</translation>
    </message>
    <message>
        <source>Select a cell that can be changed, and the cells below it that should get its value.</source>
        <translation>Vyberte buňku, kterou lze měnit, a pod ní buňky, které mají dostat její hodnotu.</translation>
    </message>
    <message>
        <source>Nothing was changed. Row %1, %2: %3</source>
        <translation>Nic se nezměnilo. Řádek %1, %2: %3</translation>
    </message>
</context>
<context>
    <name>roadmend::RecoveryChart</name>
    <message>
        <source>People reconnected</source>
        <translation>Připojení obyvatelé</translation>
    </message>
    <message>
        <source>Parts reconnected</source>
        <translation>Připojené části</translation>
    </message>
    <message>
        <source>%1: %2 of %3 reconnected</source>
        <translation>%1: připojeno %2 z %3</translation>
    </message>
    <message>
        <source>Likely range: 1 in 5 by its left edge, 4 in 5 by its right</source>
        <translation>Pravděpodobné rozpětí: v 1 z 5 případů do levého okraje, ve 4 z 5 do pravého</translation>
    </message>
</context>
<context>
    <name>roadmend::RecoveryView</name>
    <message>
        <source>Recovery curve</source>
        <translation>Křivka obnovy</translation>
    </message>
    <message>
        <source>Press Plan to see how soon people are reconnected.</source>
        <translation>Stiskněte Naplánovat a uvidíte, jak brzy budou obyvatelé připojeni.</translation>
    </message>
</context>
<context>
    <name>roadmend::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Hlášení</translation>
    </message>
    <message>
        <source>Correct a report</source>
        <translation>Opravit hlášení</translation>
    </message>
    <message>
        <source>Closed &amp;since</source>
        <translation>&amp;Uzavřeno od</translation>
    </message>
    <message>
        <source>Not said</source>
        <translation>Neuvedeno</translation>
    </message>
    <message>
        <source>Hours of work, without nights. For water, the time until it has gone.</source>
        <translation>Hodiny práce bez nocí. U vody doba, než opadne.</translation>
    </message>
    <message>
        <source>As ordered</source>
        <translation>Podle příkazů</translation>
    </message>
    <message>
        <source>&amp;State</source>
        <translation>&amp;Stav</translation>
    </message>
    <message>
        <source>&amp;Time</source>
        <translation>Č&amp;as</translation>
    </message>
    <message>
        <source>Time &amp;left</source>
        <translation>&amp;Zbývá</translation>
    </message>
    <message>
        <source>&amp;Crew at work</source>
        <translation>&amp;Pracuje četa</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Mimo službu</translation>
    </message>
    <message>
        <source>At its base</source>
        <translation>Na základně</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>&amp;Do</translation>
    </message>
    <message>
        <source>&amp;Crew</source>
        <translation>Č&amp;eta</translation>
    </message>
    <message>
        <source>O&amp;pened at</source>
        <translation>&amp;Otevřeno od</translation>
    </message>
    <message>
        <source>This makes an update. All else is assumed to have gone as the crews&apos; papers say until then.</source>
        <translation>Tím vznikne aktualizace. U všeho ostatního se předpokládá, že to do té doby šlo podle příkazů čet.</translation>
    </message>
    <message>
        <source>It goes in at its own time, and all that follows is worked out again.</source>
        <translation>Zapíše se ke svému času a vše, co z něj plyne, se spočítá znovu.</translation>
    </message>
    <message>
        <source>The crew must be back after it went out of service.</source>
        <translation>Návrat čety musí být až po jejím vyřazení ze služby.</translation>
    </message>
</context>
<context>
    <name>roadmend::ResponseBox</name>
    <message>
        <source>A new plan changes the crews&apos; orders only if that gains this much of the aim, or makes a place that is due less late.</source>
        <translation>Nový plán změní četám příkazy, jen když se tím cíl zlepší alespoň o tolik nebo se zmenší zpoždění u sídla se lhůtou.</translation>
    </message>
    <message>
        <source>Change orders to gain over</source>
        <translation>Měnit příkazy při zisku nad</translation>
    </message>
    <message>
        <source>Change how steady orders are</source>
        <translation>Změnit stálost příkazů</translation>
    </message>
    <message>
        <source>Papers that differ from this plan: %1.</source>
        <translation>Od tohoto plánu se liší příkazy pro: %1.</translation>
    </message>
    <message>
        <source>The crews hold the papers that they need.</source>
        <translation>Čety mají příkazy, které potřebují.</translation>
    </message>
    <message>
        <source>Issue the orders.</source>
        <translation>Vydejte příkazy.</translation>
    </message>
</context>
<context>
    <name>roadmend::ResponseMenu</name>
    <message>
        <source>&amp;Response</source>
        <translation>Zása&amp;h</translation>
    </message>
    <message>
        <source>&amp;Issue orders…</source>
        <translation>&amp;Vydat příkazy…</translation>
    </message>
    <message>
        <source>&amp;Update…</source>
        <translation>&amp;Aktualizovat…</translation>
    </message>
    <message>
        <source>How &amp;sure?…</source>
        <translation>&amp;Jak jistý je plán?…</translation>
    </message>
    <message>
        <source>Situation &amp;report as PDF…</source>
        <translation>&amp;Situační zpráva do PDF…</translation>
    </message>
    <message>
        <source>Save the situation report</source>
        <translation>Uložit situační zprávu</translation>
    </message>
    <message>
        <source>situation</source>
        <translation>situace</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Export the &amp;closures…</source>
        <translation>Exportovat &amp;uzavírky…</translation>
    </message>
    <message>
        <source>Export the closures</source>
        <translation>Exportovat uzavírky</translation>
    </message>
    <message>
        <source>closures</source>
        <translation>uzavírky</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>Sešit (*.xlsx)</translation>
    </message>
    <message>
        <source>Table as text (*.csv)</source>
        <translation>Tabulka jako text (*.csv)</translation>
    </message>
    <message>
        <source>GeoJSON (*.geojson)</source>
        <translation>GeoJSON (*.geojson)</translation>
    </message>
    <message>
        <source>The plan may still change. Wait for the search to end, or stop it.</source>
        <translation>Plán se ještě může změnit. Počkejte, až hledání skončí, nebo je zastavte.</translation>
    </message>
    <message>
        <source>No crew needs new orders. The times of this plan now count as ordered.</source>
        <translation>Žádná četa nepotřebuje nové příkazy. Časy tohoto plánu nyní platí jako vydané.</translation>
    </message>
    <message>
        <source>Orders are issued to %1.</source>
        <translation>Příkazy jsou vydány pro: %1.</translation>
    </message>
    <message>
        <source>Mark or import the new damage, add the new crews, and press Plan.</source>
        <translation>Vyznačte nebo importujte nové škody, přidejte nové čety a stiskněte Naplánovat.</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Zapisuje se %1</translation>
    </message>
    <message>
        <source>Saved as %1.</source>
        <translation>Uloženo jako %1.</translation>
    </message>
    <message>
        <source>&amp;Log…</source>
        <translation>&amp;Deník…</translation>
    </message>
    <message>
        <source>Orders need a plan for your scenario as it stands. Press Plan.</source>
        <translation>Příkazy potřebují plán pro scénář v jeho nynější podobě. Stiskněte Plánovat.</translation>
    </message>
    <message>
        <source>Issue orders</source>
        <translation>Vydat příkazy</translation>
    </message>
    <message>
        <source>Make a situation report</source>
        <translation>Sestavit situační zprávu</translation>
    </message>
</context>
<context>
    <name>roadmend::ResponseWording</name>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 a %n další</numerusform>
            <numerusform>%1 a %n další</numerusform>
            <numerusform>%1 a %n dalších</numerusform>
        </translation>
    </message>
    <message>
        <source>Everyone %1</source>
        <translation>Všichni %1</translation>
    </message>
    <message>
        <source>The last that the plan reaches %1</source>
        <translation>Poslední, ke kterým plán dosáhne, %1</translation>
    </message>
    <message>
        <source>%1, as ordered.</source>
        <translation>%1, jak uvádějí příkazy.</translation>
    </message>
    <message>
        <source>%1, %2 later than ordered.</source>
        <translation>%1, o %2 později než podle příkazů.</translation>
    </message>
    <message>
        <source>%1, %2 sooner than ordered.</source>
        <translation>%1, o %2 dříve než podle příkazů.</translation>
    </message>
    <message>
        <source>No longer reconnected: %1.</source>
        <translation>Oproti příkazům zůstane bez spojení: %1.</translation>
    </message>
    <message>
        <source>Newly cut off: %1.</source>
        <translation>Nově odříznuto: %1.</translation>
    </message>
    <message>
        <source>Waiting longer: %1.</source>
        <translation>Čekají déle: %1.</translation>
    </message>
    <message>
        <source>Out of service.</source>
        <translation>Mimo službu.</translation>
    </message>
    <message>
        <source>New repair: %1.</source>
        <translation>Nová oprava: %1.</translation>
    </message>
    <message>
        <source>Takes over %1 from %2.</source>
        <translation>Přebírá opravu %1 (dosud %2).</translation>
    </message>
    <message>
        <source>No longer repairs %1.</source>
        <translation>Už neopravuje: %1.</translation>
    </message>
    <message>
        <source>Hands %1 to %2.</source>
        <translation>Předává opravu %1 (přebírá %2).</translation>
    </message>
    <message>
        <source>Helps at %1.</source>
        <translation>Pomáhá při opravě %1.</translation>
    </message>
    <message>
        <source>No longer helps at %1.</source>
        <translation>Už nepomáhá při opravě %1.</translation>
    </message>
    <message>
        <source>Makes its repairs in another order.</source>
        <translation>Provede opravy v jiném pořadí.</translation>
    </message>
    <message>
        <source>%1 was due at %2, and is still cut off.</source>
        <translation>%1: lhůta uplynula (%2) a spojení stále chybí.</translation>
    </message>
    <message>
        <source>Revision %1, issued %2</source>
        <translation>Verze %1, vydáno %2</translation>
    </message>
    <message>
        <source>Repair times are guesses. The last are likely to be reconnected %1, and in 4 cases of 5 %2.</source>
        <translation>Doby oprav jsou odhady. Poslední budou připojeni nejspíš %1, ve 4 z 5 případů %2.</translation>
    </message>
    <message>
        <source>%1 (by %2&#xa0;%)</source>
        <translation>%1 (o %2&#xa0;%)</translation>
    </message>
    <message>
        <source>Inspecting these sites would narrow the range most: %1.</source>
        <translation>Rozpětí by nejvíce zúžila obhlídka těchto překážek: %1.</translation>
    </message>
    <message>
        <source>Open</source>
        <comment>the state of a site</comment>
        <translation>Otevřeno</translation>
    </message>
    <message>
        <source>Under way</source>
        <translation>Probíhá</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>Nezahájeno</translation>
    </message>
    <message>
        <source>%1 cannot be at work on %2: it is behind a site that is still closed, is busy elsewhere, or lacks the means. The work that is left there is planned again.</source>
        <translation>%1 nemůže pracovat na překážce %2: je za dosud uzavřenou překážkou, pracuje jinde, nebo nemá vybavení. Zbývající práce se naplánuje znovu.</translation>
    </message>
    <message>
        <source>Has no job.</source>
        <translation>Nemá žádný úkol.</translation>
    </message>
    <message>
        <source>Returns to its base %1.</source>
        <translation>Vrátí se na základnu %1.</translation>
    </message>
    <message>
        <source>Repairs %1 until %2.</source>
        <translation>Opravuje %1, do %2.</translation>
    </message>
    <message>
        <source>Helps at %1 until %2.</source>
        <translation>Pomáhá při opravě %1, do %2.</translation>
    </message>
    <message>
        <source>Next repairs %1, from %2 to %3.</source>
        <translation>Jako další opraví %1, od %2 do %3.</translation>
    </message>
    <message>
        <source>Next helps at %1, from %2 to %3.</source>
        <translation>Jako další pomůže při opravě %1, od %2 do %3.</translation>
    </message>
    <message>
        <source>already</source>
        <translation>už nyní</translation>
    </message>
    <message>
        <source>Papers run out: %1. Without the next, a crew stays where it is.</source>
        <translation>Příkazy končí: %1. Bez dalších zůstane četa na místě.</translation>
    </message>
    <message numerus="yes">
        <source>%n opening(s) are only assumed: nobody has confirmed them.</source>
        <translation>
            <numerusform>%n otevření se jen předpokládá: nikdo je nepotvrdil.</numerusform>
            <numerusform>%n otevření se jen předpokládají: nikdo je nepotvrdil.</numerusform>
            <numerusform>%n otevření se jen předpokládá: nikdo je nepotvrdil.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 of work are assumed to be done.</source>
        <translation>Předpokládá se, že je hotovo %1 práce.</translation>
    </message>
    <message>
        <source>About %1 of work are done, and the rest is as reported.</source>
        <translation>Hotovo je asi %1 práce a zbytek je podle hlášení.</translation>
    </message>
    <message>
        <source>Stopped</source>
        <comment>the work on a site</comment>
        <translation>Přerušeno</translation>
    </message>
    <message>
        <source>%1 cannot have got past %2, which is still closed. It is taken to have done nothing beyond it that is not reported.</source>
        <translation>%1 se nemohla dostat za překážku %2, která je stále uzavřena. Má se za to, že za ní neudělala nic, co není hlášeno.</translation>
    </message>
    <message>
        <source>%1 should be open by now, and the report gives no time left. All of its time is taken to be left.</source>
        <translation>Překážka %1 už měla být otevřena a hlášení neuvádí zbývající čas. Má se za to, že zbývá celý.</translation>
    </message>
    <message>
        <source>Site %1 was first reported after that time. Give a later time, or first correct in the log when it was closed.</source>
        <translation>Překážka %1 byla poprvé nahlášena až po tomto čase. Zadejte pozdější čas, nebo nejdřív v deníku opravte, kdy byla uzavřena.</translation>
    </message>
    <message>
        <source>That time is after the latest update, or names something that the event does not have. Give an earlier one.</source>
        <translation>Tento čas je po poslední aktualizaci, nebo se týká něčeho, co událost nemá. Zadejte dřívější.</translation>
    </message>
    <message>
        <source>Working out what follows…</source>
        <translation>Počítá se, co z toho plyne…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Zrušit</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>V obci %1</translation>
    </message>
    <message>
        <source>Before %1</source>
        <translation>Před překážkou %1</translation>
    </message>
</context>
<context>
    <name>roadmend::RoadImportDialog</name>
    <message>
        <source>Road settings</source>
        <translation>Nastavení silnic</translation>
    </message>
    <message>
        <source>Open roads</source>
        <translation>Otevřít silnice</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Použít</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Otevřít</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Soubor</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Přidat…</translation>
    </message>
    <message>
        <source>Road files</source>
        <translation>Soubory silnic</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>Vrstva</translation>
    </message>
    <message>
        <source>Coordinate system</source>
        <translation>Souřadnicový systém</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Podle souboru</translation>
    </message>
    <message>
        <source>Plain grid in metres</source>
        <translation>Prostá síť v metrech</translation>
    </message>
    <message>
        <source>Choose one, or type a code such as EPSG:26915.</source>
        <translation>Vyberte, nebo napište kód, například EPSG:26915.</translation>
    </message>
    <message>
        <source>Coordinates</source>
        <translation>Souřadnice</translation>
    </message>
    <message>
        <source>As stored, if they fit</source>
        <translation>Jak jsou uloženy, pokud sedí</translation>
    </message>
    <message>
        <source>As stored, in any case</source>
        <translation>Jak jsou uloženy, v každém případě</translation>
    </message>
    <message>
        <source>X and y swapped</source>
        <translation>Prohozené x a y</translation>
    </message>
    <message>
        <source>Signs changed</source>
        <translation>Obrácená znaménka</translation>
    </message>
    <message>
        <source>Swapped, and signs changed</source>
        <translation>Prohozené, s obrácenými znaménky</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtr</translation>
    </message>
    <message>
        <source>All lines</source>
        <translation>Všechny linie</translation>
    </message>
    <message>
        <source>Type a condition that roads meet, such as TYPE = &apos;road&apos; AND WIDTH &gt;= 3.</source>
        <translation>Napište podmínku, kterou silnice splňují, například TYPE = &apos;road&apos; AND WIDTH &gt;= 3.</translation>
    </message>
    <message>
        <source>Text encoding</source>
        <translation>Kódování textu</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automaticky</translation>
    </message>
    <message>
        <source>Text reads as</source>
        <translation>Text se čte jako</translation>
    </message>
    <message>
        <source>Travel time</source>
        <translation>Doba jízdy</translation>
    </message>
    <message>
        <source>A road takes its own time if it has one, or else its own speed, or else the speed of its class.</source>
        <translation>Silnice použije vlastní čas, má-li jej, jinak vlastní rychlost, jinak rychlost své třídy.</translation>
    </message>
    <message>
        <source>Unit of time</source>
        <translation>Jednotka času</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekundy</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuty</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Hodiny</translation>
    </message>
    <message>
        <source>Unit of speed</source>
        <translation>Jednotka rychlosti</translation>
    </message>
    <message>
        <source>km/h</source>
        <translation>km/h</translation>
    </message>
    <message>
        <source>mph</source>
        <translation>mph</translation>
    </message>
    <message>
        <source>Ferries</source>
        <translation>Přívozy</translation>
    </message>
    <message>
        <source>Not running</source>
        <translation>Nejezdí</translation>
    </message>
    <message>
        <source>Crews can use them</source>
        <translation>Čety je mohou použít</translation>
    </message>
    <message>
        <source>Wait for a ferry</source>
        <translation>Čekání na přívoz</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>Junctions</source>
        <translation>Křižovatky</translation>
    </message>
    <message>
        <source>Roads join</source>
        <translation>Silnice se spojují</translation>
    </message>
    <message>
        <source>End to end only</source>
        <translation>Jen svými konci</translation>
    </message>
    <message>
        <source>Where they touch</source>
        <translation>Kde se dotýkají</translation>
    </message>
    <message>
        <source>Where they touch or cross</source>
        <translation>Kde se dotýkají nebo kříží</translation>
    </message>
    <message>
        <source>Close gaps up to</source>
        <translation>Uzavřít mezery do</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>A link is</source>
        <translation>Úsek je</translation>
    </message>
    <message>
        <source>The road between two junctions</source>
        <translation>Silnice mezi dvěma křižovatkami</translation>
    </message>
    <message>
        <source>At most one line of the file</source>
        <translation>Nejvýše jedna linie souboru</translation>
    </message>
    <message>
        <source>Roads that pass over or under each other do not join. These fields say which do.</source>
        <translation>Silnice, které vedou nad sebou, se nespojují. Tato pole určují, které to jsou.</translation>
    </message>
    <message>
        <source>Gaps joined by hand</source>
        <translation>Ručně spojené mezery</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Ponechat</translation>
    </message>
    <message>
        <source>Open them again</source>
        <translation>Znovu rozpojit</translation>
    </message>
    <message>
        <source>Add road files</source>
        <translation>Přidat soubory silnic</translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s), %1 km of road.</source>
        <translation>
            <numerusform>%Ln úsek, %1 km silnic.</numerusform>
            <numerusform>%Ln úseky, %1 km silnic.</numerusform>
            <numerusform>%Ln úseků, %1 km silnic.</numerusform>
        </translation>
    </message>
    <message>
        <source>All of it is connected.</source>
        <translation>Vše je propojeno.</translation>
    </message>
    <message>
        <source>%1 % of it is in the main network.</source>
        <translation>V hlavní síti je z toho %1 %.</translation>
    </message>
    <message>
        <source>In %1, the roads lie around latitude %2°, longitude %3°.</source>
        <translation>V systému %1 leží silnice kolem zeměpisné šířky %2° a délky %3°.</translation>
    </message>
    <message>
        <source>The rest is shown in purple.</source>
        <translation>Zbytek je vyznačen fialově.</translation>
    </message>
    <message>
        <source>The coordinate system is a guess. Check the shape and the length before you go on.</source>
        <translation>Souřadnicový systém je odhadnut. Než budete pokračovat, zkontrolujte tvar a délku.</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s)</source>
        <translation>
            <numerusform>%n soubor</numerusform>
            <numerusform>%n soubory</numerusform>
            <numerusform>%n souborů</numerusform>
        </translation>
    </message>
    <message>
        <source>Roads closed to cars</source>
        <translation>Silnice uzavřené autům</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Vynechat</translation>
    </message>
    <message>
        <source>Kilometres</source>
        <translation>Staničení</translation>
    </message>
    <message>
        <source>With kilometres, damage can be reported, found and named as “490 km 15.2”.</source>
        <translation>Se staničením lze škody hlásit, hledat a nazývat jako „490 km 15,2“.</translation>
    </message>
    <message>
        <source>M values</source>
        <translation>Hodnoty M</translation>
    </message>
    <message>
        <source>Are not kilometres</source>
        <translation>Nejsou staničení</translation>
    </message>
    <message>
        <source>Are the kilometres</source>
        <translation>Jsou staničení</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Jednotka</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Metry</translation>
    </message>
    <message>
        <source>Miles</source>
        <translation>Míle</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Stopy</translation>
    </message>
    <message>
        <source>Hectometres</source>
        <translation>Hektometry</translation>
    </message>
    <message>
        <source>Kilometre posts</source>
        <translation>Kilometrovníky</translation>
    </message>
    <message>
        <source>Kilometre of a post</source>
        <translation>Kilometr kilometrovníku</translation>
    </message>
    <message>
        <source>Road of a post</source>
        <translation>Silnice kilometrovníku</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Vybrat soubor…</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Odebrat %1</translation>
    </message>
</context>
<context>
    <name>roadmend::RouteCard</name>
    <message>
        <source>On this road</source>
        <translation>Na této silnici</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Název</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Fit the route</source>
        <translation>Ukázat celou trasu</translation>
    </message>
    <message>
        <source>Show all crews</source>
        <translation>Zobrazit všechny čety</translation>
    </message>
    <message>
        <source>Name a crew</source>
        <translation>Pojmenovat četu</translation>
    </message>
    <message>
        <source>Set a crew&apos;s type</source>
        <translation>Nastavit typ čety</translation>
    </message>
    <message>
        <source>This plan is out of date.</source>
        <translation>Tento plán je zastaralý.</translation>
    </message>
    <message numerus="yes">
        <source>It starts from %1, drives %2 and makes %n repair(s).</source>
        <translation>
            <numerusform>Má základnu %1, ujede %2 a provede %n opravu.</numerusform>
            <numerusform>Má základnu %1, ujede %2 a provede %n opravy.</numerusform>
            <numerusform>Má základnu %1, ujede %2 a provede %n oprav.</numerusform>
        </translation>
    </message>
    <message>
        <source>It reconnects %1.</source>
        <translation>Připojí: %1.</translation>
    </message>
    <message>
        <source>It finishes %1.</source>
        <translation>Skončí %1.</translation>
    </message>
</context>
<context>
    <name>roadmend::SearchBox</name>
    <message>
        <source>Road %1</source>
        <translation>Silnice %1</translation>
    </message>
    <message>
        <source>No place or road is called “%1”.</source>
        <translation>Žádné sídlo ani silnice se nejmenuje „%1“.</translation>
    </message>
    <message>
        <source>These roads have no kilometres. If their file has them, choose the fields in the road settings.</source>
        <translation>Tyto silnice nemají staničení. Pokud ho jejich soubor obsahuje, zvolte pole v nastavení silnic.</translation>
    </message>
    <message>
        <source>%1 from mile %2 to %3</source>
        <translation>%1 od míle %2 do %3</translation>
    </message>
    <message>
        <source>%1 from km %2 to %3</source>
        <translation>%1 od km %2 do %3</translation>
    </message>
    <message>
        <source>No road with kilometres is called “%1”.</source>
        <translation>Žádná silnice se staničením se nejmenuje „%1“.</translation>
    </message>
    <message>
        <source>“%1” is not one known position. The roads have: %2.</source>
        <translation>„%1“ není jedna známá poloha. Silnice mají: %2.</translation>
    </message>
    <message>
        <source>Find a place, road or position</source>
        <translation>Najít sídlo, silnici nebo polohu</translation>
    </message>
    <message>
        <source>For example Lhota, 490 km 15.2 or 49.22671N, 17.66830E (Ctrl+F)</source>
        <translation>Například Lhota, 490 km 15,2 nebo 49.22671N, 17.66830E (Ctrl+F)</translation>
    </message>
    <message>
        <source>The position “%1” lies outside these roads.</source>
        <translation>Poloha „%1“ leží mimo tuto silniční síť.</translation>
    </message>
</context>
<context>
    <name>roadmend::SearchForm</name>
    <message>
        <source>Search</source>
        <translation>Hledání</translation>
    </message>
    <message>
        <source>Best (recommended)</source>
        <translation>Nejlepší (doporučeno)</translation>
    </message>
    <message>
        <source>The paper&apos;s ant colony</source>
        <translation>Mravenčí kolonie z článku</translation>
    </message>
    <message>
        <source>The paper&apos;s method is that of Vodák, Bíl and Křivánková (2018), kept for comparison.</source>
        <translation>Metoda z článku Vodáka, Bíla a Křivánkové (2018), ponechaná pro srovnání.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Metoda</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automaticky</translation>
    </message>
    <message>
        <source>s</source>
        <comment>seconds</comment>
        <translation>s</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Časový limit</translation>
    </message>
    <message>
        <source>With no limit, the search stops on proof or when it no longer improves.</source>
        <translation>Bez limitu hledání skončí, jakmile má důkaz nebo se už nezlepšuje.</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterace</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Semínko</translation>
    </message>
    <message>
        <source>The same seed and number of iterations give the same plan.</source>
        <translation>Stejné semínko a počet iterací dají stejný plán.</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Vlákna</translation>
    </message>
    <message>
        <source>All cores</source>
        <translation>Všechna jádra</translation>
    </message>
    <message>
        <source>Pheromone weight α</source>
        <translation>Váha feromonu α</translation>
    </message>
    <message>
        <source>Heuristic weight β</source>
        <translation>Váha heuristiky β</translation>
    </message>
    <message>
        <source>Colonies</source>
        <translation>Kolonie</translation>
    </message>
    <message>
        <source>Evaporation r</source>
        <translation>Odpařování r</translation>
    </message>
    <message>
        <source>The share of pheromone that an iteration leaves.</source>
        <translation>Podíl feromonu, který po iteraci zbude.</translation>
    </message>
    <message>
        <source>Least pheromone</source>
        <translation>Nejméně feromonu</translation>
    </message>
    <message>
        <source>Most pheromone</source>
        <translation>Nejvíce feromonu</translation>
    </message>
    <message>
        <source>Ants prefer populous parts</source>
        <translation>Mravenci dávají přednost lidnatým částem</translation>
    </message>
    <message>
        <source>The paper&apos;s third scenario: population as a recommendation.</source>
        <translation>Třetí scénář článku: počet obyvatel jako doporučení.</translation>
    </message>
    <message>
        <source>Show the ant colony&apos;s settings, for research</source>
        <translation>Zobrazit nastavení mravenčí kolonie (pro výzkum)</translation>
    </message>
</context>
<context>
    <name>roadmend::SelectTool</name>
    <message>
        <source>Drag the zone or its handles; Ctrl+click to add or remove a corner. Delete removes the zone.</source>
        <translation>Táhněte zónu nebo její úchyty; Ctrl+kliknutí přidá nebo odebere roh. Delete zónu odstraní.</translation>
    </message>
    <message>
        <source>Click a site, village, base or route to see and change it. Shift adds sites, or drags a box of them.</source>
        <translation>Kliknutím zobrazíte a změníte překážku, sídlo, základnu nebo trasu. Se Shiftem vyberete více překážek.</translation>
    </message>
</context>
<context>
    <name>roadmend::Sheet</name>
    <message>
        <source>d MMMM yyyy, HH:mm</source>
        <comment>the format of the date of printing</comment>
        <translation>d. MMMM yyyy, H:mm</translation>
    </message>
    <message>
        <source>dddd d MMMM yyyy &apos;at&apos; HH:mm</source>
        <comment>the format of the start</comment>
        <translation>dddd d. MMMM yyyy, H:mm</translation>
    </message>
    <message>
        <source>Times are hours and minutes after the start of work.</source>
        <translation>Časy jsou hodiny a minuty od začátku prací.</translation>
    </message>
    <message>
        <source>Roads in %1.</source>
        <translation>Silnice v systému %1.</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>Vytištěno %1</translation>
    </message>
    <message>
        <source>Roadmend, page %1 of %2</source>
        <translation>Roadmend, strana %1 z %2</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1, pokračování</translation>
    </message>
    <message>
        <source>Road repair plan</source>
        <translation>Plán oprav silnic</translation>
    </message>
    <message numerus="yes">
        <source>No installed font has all the letters of %n text(s), such as &quot;%1&quot;, so they print as boxes. Install a font for that script (on Debian, fonts-noto-core or fonts-noto-cjk) and start Roadmend again.</source>
        <translation>
            <numerusform>V %n textu, například „%1“, jsou znaky, které nemá žádný nainstalovaný font, a vytisknou se jako čtverečky. Nainstalujte font pro toto písmo (v Debianu fonts-noto-core nebo fonts-noto-cjk) a spusťte Roadmend znovu.</numerusform>
            <numerusform>V %n textech, například „%1“, jsou znaky, které nemá žádný nainstalovaný font, a vytisknou se jako čtverečky. Nainstalujte font pro toto písmo (v Debianu fonts-noto-core nebo fonts-noto-cjk) a spusťte Roadmend znovu.</numerusform>
            <numerusform>V %n textech, například „%1“, jsou znaky, které nemá žádný nainstalovaný font, a vytisknou se jako čtverečky. Nainstalujte font pro toto písmo (v Debianu fonts-noto-core nebo fonts-noto-cjk) a spusťte Roadmend znovu.</numerusform>
        </translation>
    </message>
    <message>
        <source>As it stands on %1 (%2).</source>
        <translation>Aktuální stav: %1 (%2).</translation>
    </message>
    <message>
        <source>Work starts on %1 (%2).</source>
        <translation>Začátek prací: %1 (%2).</translation>
    </message>
</context>
<context>
    <name>roadmend::SiteCard</name>
    <message>
        <source>Whole link</source>
        <translation>Celý úsek</translation>
    </message>
    <message>
        <source>Close the road from junction to junction.</source>
        <translation>Uzavřít silnici od křižovatky ke křižovatce.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>%1 of road are closed.</source>
        <translation>Uzavřeno je %1 silnice.</translation>
    </message>
</context>
<context>
    <name>roadmend::SiteDetail</name>
    <message>
        <source>No junction lies between the start and this site.</source>
        <translation>Mezi výjezdem a tímto místem není žádná křižovatka.</translation>
    </message>
    <message>
        <source>No junction lies between the previous job and this site.</source>
        <translation>Mezi předchozím úkolem a tímto místem není žádná křižovatka.</translation>
    </message>
    <message>
        <source>The site begins at a junction: %1.</source>
        <translation>Úsek začíná na křižovatce: %1.</translation>
    </message>
    <message>
        <source>Last junction, %1 before the site: %2.</source>
        <translation>Poslední křižovatka, %1 před místem: %2.</translation>
    </message>
    <message>
        <source>Further along the same road: no. %1.</source>
        <translation>Dále po téže silnici: č. %1.</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Od %1</translation>
    </message>
    <message>
        <source>Help %1 at %2</source>
        <translation>Pomozte četě %1: %2</translation>
    </message>
</context>
<context>
    <name>roadmend::SiteNames</name>
    <message>
        <source>%1 mile %2</source>
        <translation>%1 míle %2</translation>
    </message>
    <message>
        <source>%1 km %2</source>
        <translation>%1 km %2</translation>
    </message>
    <message>
        <source>Unnamed road</source>
        <translation>Silnice bez názvu</translation>
    </message>
    <message>
        <source>%1, near %2</source>
        <translation>%1, poblíž: %2</translation>
    </message>
    <message>
        <source>%1, %2 km north of %3</source>
        <translation>%1, %2 km severně od: %3</translation>
    </message>
    <message>
        <source>%1, %2 km north-east of %3</source>
        <translation>%1, %2 km severovýchodně od: %3</translation>
    </message>
    <message>
        <source>%1, %2 km east of %3</source>
        <translation>%1, %2 km východně od: %3</translation>
    </message>
    <message>
        <source>%1, %2 km south-east of %3</source>
        <translation>%1, %2 km jihovýchodně od: %3</translation>
    </message>
    <message>
        <source>%1, %2 km south of %3</source>
        <translation>%1, %2 km jižně od: %3</translation>
    </message>
    <message>
        <source>%1, %2 km south-west of %3</source>
        <translation>%1, %2 km jihozápadně od: %3</translation>
    </message>
    <message>
        <source>%1, %2 km west of %3</source>
        <translation>%1, %2 km západně od: %3</translation>
    </message>
    <message>
        <source>%1, %2 km north-west of %3</source>
        <translation>%1, %2 km severozápadně od: %3</translation>
    </message>
    <message>
        <source>%1 (site %2)</source>
        <translation>%1 (překážka %2)</translation>
    </message>
    <message>
        <source>A road that the road file no longer has</source>
        <translation>Silnice, kterou soubor silnic už nemá</translation>
    </message>
    <message>
        <source>#%1 · %2</source>
        <comment>a site&apos;s number and name</comment>
        <translation>č. %1 · %2</translation>
    </message>
</context>
<context>
    <name>roadmend::SiteTable</name>
    <message>
        <source>Take the importance from the road file</source>
        <translation>Převzít důležitost ze souboru silnic</translation>
    </message>
    <message>
        <source>Set the importance</source>
        <translation>Nastavit důležitost</translation>
    </message>
    <message>
        <source>Any crew</source>
        <translation>Kterákoli četa</translation>
    </message>
    <message>
        <source>Repair time</source>
        <translation>Doba opravy</translation>
    </message>
    <message>
        <source>Set the repair time</source>
        <translation>Nastavit dobu opravy</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Průjezdnost</translation>
    </message>
    <message>
        <source>Set the access</source>
        <translation>Nastavit průjezdnost</translation>
    </message>
    <message>
        <source>Repaired by</source>
        <translation>Opraví</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Náklady</translation>
    </message>
    <message>
        <source>Set the cost</source>
        <translation>Nastavit náklady</translation>
    </message>
    <message>
        <source>Counts against the budget, which is set under Advanced.</source>
        <translation>Započítává se do rozpočtu, který se nastavuje v okně Pokročilé.</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Důležitost</translation>
    </message>
    <message>
        <source>Used when the aim is to repair important links first.</source>
        <translation>Použije se, je-li cílem opravit nejdříve důležité úseky.</translation>
    </message>
    <message>
        <source>Pinned to</source>
        <translation>Přiděleno</translation>
    </message>
    <message>
        <source>Pin a repair</source>
        <translation>Přidělit opravu</translation>
    </message>
    <message>
        <source>The crew that must make this repair.</source>
        <translation>Četa, která musí tuto opravu provést.</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Překážky</translation>
    </message>
    <message>
        <source>There is no site yet. Click a road on the map.</source>
        <translation>Zatím tu není žádná překážka. Klikněte v mapě na silnici.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Odebrat</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Překážka</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Druh</translation>
    </message>
    <message>
        <source>Volume, m³</source>
        <translation>Objem, m³</translation>
    </message>
    <message>
        <source>Set the volume</source>
        <translation>Nastavit objem</translation>
    </message>
    <message>
        <source>Gives the repair time, unless you have set that yourself.</source>
        <translation>Určí dobu opravy, pokud jste ji nezadali sami.</translation>
    </message>
    <message>
        <source>Crews that fit</source>
        <translation>Kolik čet se vejde</translation>
    </message>
    <message>
        <source>Set how many crews fit</source>
        <translation>Nastavit, kolik čet se vejde</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>Nejdříve za</translation>
    </message>
    <message>
        <source>Set when a site may be entered</source>
        <translation>Nastavit, odkdy se k překážce smí</translation>
    </message>
    <message>
        <source>Nobody enters the site until this long after the start.</source>
        <translation>Tak dlouho od začátku k překážce nikdo nesmí.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Poznámka</translation>
    </message>
    <message>
        <source>Write a note</source>
        <translation>Napsat poznámku</translation>
    </message>
    <message>
        <source>Set the kind</source>
        <translation>Nastavit druh</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Neznámý</translation>
    </message>
    <message>
        <source>%1, job %2</source>
        <translation>%1, úkol %2</translation>
    </message>
</context>
<context>
    <name>roadmend::Situation</name>
    <message numerus="yes">
        <source>%n part(s)</source>
        <translation>
            <numerusform>%n část</numerusform>
            <numerusform>%n části</numerusform>
            <numerusform>%n částí</numerusform>
        </translation>
    </message>
    <message>
        <source>Not planned</source>
        <translation>Není v plánu</translation>
    </message>
    <message>
        <source>Out of reach</source>
        <translation>Nedosažitelné</translation>
    </message>
    <message>
        <source>Situation at %1</source>
        <translation>Situace: %1</translation>
    </message>
    <message>
        <source>Cut off now: %1.</source>
        <translation>Nyní odříznuto: %1.</translation>
    </message>
    <message>
        <source>At the last report, %1: %2.</source>
        <translation>Při minulé zprávě (%1): %2.</translation>
    </message>
    <message>
        <source>Sites closed: %1, with work under way at %2. Reopened so far: %3.</source>
        <translation>Uzavřená místa: %1, z toho rozpracovaná: %2. Dosud znovu otevřeno: %3.</translation>
    </message>
    <message>
        <source>Person-hours cut off: %1 so far, and %2 in all as planned.</source>
        <translation>Osobohodiny bez spojení: dosud %1, podle plánu celkem %2.</translation>
    </message>
</context>
<context>
    <name>roadmend::SituationPage</name>
    <message>
        <source>Cut off, and when reconnected</source>
        <translation>Odříznutá sídla a čas připojení</translation>
    </message>
    <message>
        <source>No place is cut off.</source>
        <translation>Žádné sídlo není odříznuté.</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Sídlo</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Podle plánu</translation>
    </message>
    <message>
        <source>Likely</source>
        <translation>Nejspíš</translation>
    </message>
    <message>
        <source>4 in 5 by</source>
        <translation>Ve 4 z 5 do</translation>
    </message>
    <message>
        <source>Further places: %1, with %2.</source>
        <translation>Další sídla: %1, celkem %2.</translation>
    </message>
    <message>
        <source>Further lines that do not fit: %1.</source>
        <translation>Další řádky, které se nevešly: %1.</translation>
    </message>
    <message>
        <source>The crews</source>
        <translation>Čety</translation>
    </message>
    <message>
        <source>Since the last report</source>
        <translation>Od minulé zprávy</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Nic se nezměnilo.</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Uzavřeno</translation>
    </message>
    <message>
        <source>Under water</source>
        <translation>Pod vodou</translation>
    </message>
    <message>
        <source>Being worked on</source>
        <translation>Opravuje se</translation>
    </message>
    <message>
        <source>Reopened</source>
        <translation>Znovu otevřeno</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Četa</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Základna</translation>
    </message>
    <message>
        <source>Assumed open</source>
        <translation>Asi otevřeno</translation>
    </message>
</context>
<context>
    <name>roadmend::SpeedTable</name>
    <message>
        <source>Class or code</source>
        <translation>Třída nebo kód</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Rychlost</translation>
    </message>
    <message>
        <source>Speeds by class</source>
        <translation>Rychlosti podle tříd</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>Kód %1</translation>
    </message>
    <message>
        <source>All roads</source>
        <translation>Všechny silnice</translation>
    </message>
    <message>
        <source>No class</source>
        <translation>Bez třídy</translation>
    </message>
    <message>
        <source> km/h</source>
        <translation> km/h</translation>
    </message>
    <message>
        <source>By class</source>
        <translation>Podle třídy</translation>
    </message>
    <message>
        <source>Leave out</source>
        <translation>Vynechat</translation>
    </message>
</context>
<context>
    <name>roadmend::StatusLine</name>
    <message>
        <source>Progress</source>
        <translation>Průběh</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Zrušit</translation>
    </message>
</context>
<context>
    <name>roadmend::StepsPanel</name>
    <message>
        <source>Roads</source>
        <translation>Silnice</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Škody</translation>
    </message>
    <message>
        <source>Crews</source>
        <translation>Čety</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>Set the aim</source>
        <translation>Nastavit cíl</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Cíl</translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s), %1</source>
        <translation>
            <numerusform>%Ln úsek, %1</numerusform>
            <numerusform>%Ln úseky, %1</numerusform>
            <numerusform>%Ln úseků, %1</numerusform>
        </translation>
    </message>
    <message>
        <source>Click the blocked roads on the map, or draw round them.</source>
        <translation>Klepněte v mapě na uzavřené silnice, nebo je obkreslete.</translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s)</source>
        <translation>
            <numerusform>%n četa</numerusform>
            <numerusform>%n čety</numerusform>
            <numerusform>%n čet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n base(s)</source>
        <translation>
            <numerusform>%n základna</numerusform>
            <numerusform>%n základny</numerusform>
            <numerusform>%n základen</numerusform>
        </translation>
    </message>
    <message>
        <source>Optional: populations show who is cut off.</source>
        <translation>Nepovinné: počty obyvatel ukážou, kdo je odříznut.</translation>
    </message>
    <message numerus="yes">
        <source>%1 in %Ln place(s)</source>
        <translation>
            <numerusform>%1 v %Ln sídle</numerusform>
            <numerusform>%1 ve %Ln sídlech</numerusform>
            <numerusform>%1 v %Ln sídlech</numerusform>
        </translation>
    </message>
    <message>
        <source>A base</source>
        <translation>Základně</translation>
    </message>
    <message>
        <source>The main network</source>
        <translation>Hlavní síti</translation>
    </message>
    <message>
        <source>Skip parts where nobody lives</source>
        <translation>Vynechat neobydlené části</translation>
    </message>
    <message>
        <source>Change a rule</source>
        <translation>Změnit pravidlo</translation>
    </message>
    <message>
        <source>What people need an open road to. With the main network, a town that has a base can still be cut off.</source>
        <translation>Kam lidé potřebují volnou cestu. U hlavní sítě může být odříznuté i město se základnou.</translation>
    </message>
    <message>
        <source>Reconnect to</source>
        <translation>Připojit k</translation>
    </message>
    <message>
        <source>A gateway</source>
        <translation>Výjezdu</translation>
    </message>
    <message>
        <source>Main or gateway</source>
        <translation>Hlavní síti nebo výjezdu</translation>
    </message>
    <message>
        <source>Skip parts below %1</source>
        <translation>Vynechat části pod %1</translation>
    </message>
    <message>
        <source>Add the base that the crews start from.</source>
        <translation>Přidejte základnu, ze které čety vyjíždějí.</translation>
    </message>
</context>
<context>
    <name>roadmend::StudyDialog</name>
    <message>
        <source>Study of the paper&apos;s method</source>
        <translation>Studie metody z článku</translation>
    </message>
    <message>
        <source>Runs every combination of the values, which spaces separate, on all cores. Within each run the crews are ranked by time; a change is against the initial solution.</source>
        <translation>Spustí na všech jádrech každou kombinaci hodnot, které se oddělují mezerami. V každém běhu se čety řadí podle času; změna se počítá vůči počátečnímu řešení.</translation>
    </message>
    <message>
        <source>&amp;Alpha:</source>
        <translation>&amp;Alfa:</translation>
    </message>
    <message>
        <source>&amp;Beta:</source>
        <translation>&amp;Beta:</translation>
    </message>
    <message>
        <source>&amp;Iterations:</source>
        <translation>&amp;Iterace:</translation>
    </message>
    <message>
        <source>&amp;Runs:</source>
        <translation>Bě&amp;hy:</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterace</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Pořadí</translation>
    </message>
    <message>
        <source>Best, s</source>
        <translation>Nejlepší, s</translation>
    </message>
    <message>
        <source>Mean, s</source>
        <translation>Průměr, s</translation>
    </message>
    <message>
        <source>Deviation, %</source>
        <translation>Odchylka, %</translation>
    </message>
    <message>
        <source>Change, %</source>
        <translation>Změna, %</translation>
    </message>
    <message>
        <source>Progress P</source>
        <translation>Postup P</translation>
    </message>
    <message>
        <source>At best, %</source>
        <translation>Shoda, %</translation>
    </message>
    <message>
        <source>Run, s</source>
        <translation>Běh, s</translation>
    </message>
    <message>
        <source>Each field needs numbers with spaces between them; alpha and beta go from 0 to %1.</source>
        <translation>Každé pole vyžaduje čísla oddělená mezerami; alfa a beta jsou od 0 do %1.</translation>
    </message>
    <message>
        <source>Mean time, in seconds</source>
        <translation>Průměrný čas, v sekundách</translation>
    </message>
    <message>
        <source>Setting, in the table&apos;s order; one point for each crew</source>
        <translation>Nastavení, v pořadí tabulky; jeden bod pro každou četu</translation>
    </message>
    <message>
        <source>With alpha %1 and beta %2, the longest route takes %3 on average.</source>
        <translation>Při alfa %1 a beta %2 trvá nejdelší trasa v průměru %3.</translation>
    </message>
</context>
<context>
    <name>roadmend::SummaryPages</name>
    <message>
        <source>Summary</source>
        <translation>Shrnutí</translation>
    </message>
    <message>
        <source>Objective: %1.</source>
        <translation>Cíl: %1.</translation>
    </message>
    <message>
        <source>Method: the ant colony of Vodák, Bíl and Křivánková (2018), seed %1, iterations: %2.</source>
        <translation>Metoda: mravenčí kolonie podle Vodáka, Bíla a Křivánkové (2018), semínko %1, iterací: %2.</translation>
    </message>
    <message>
        <source>Method: best (ant colonies with annealing), seed %1, iterations: %2.</source>
        <translation>Metoda: nejlepší (mravenčí kolonie se žíháním), semínko %1, iterací: %2.</translation>
    </message>
    <message>
        <source>Lower bound: no complete plan ends in less than %1.</source>
        <translation>Dolní mez: žádný úplný plán neskončí dříve než za %1.</translation>
    </message>
    <message>
        <source>Repair times are not counted.</source>
        <translation>Doby oprav se nepočítají.</translation>
    </message>
    <message>
        <source>The repairs cost %1.</source>
        <translation>Náklady na opravy: %1.</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Časová osa</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Obnova</translation>
    </message>
    <message>
        <source>The plan reconnects everything that the event cut off.</source>
        <translation>Plán připojí vše, co událost odřízla.</translation>
    </message>
    <message>
        <source>Villages by time of reconnection</source>
        <translation>Sídla podle času připojení</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Čas</translation>
    </message>
    <message>
        <source>Villages (people)</source>
        <translation>Sídla (obyvatelé)</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Četa</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Přes úsek</translation>
    </message>
    <message>
        <source>Crews</source>
        <translation>Čety</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Dokončení</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Jízda</translation>
    </message>
    <message>
        <source>Repairing</source>
        <translation>Opravy</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Čekání</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Vzdálenost</translation>
    </message>
    <message>
        <source>Repairs</source>
        <translation>Opravy</translation>
    </message>
    <message>
        <source>What the plan does not do</source>
        <translation>Co plán neřeší</translation>
    </message>
</context>
<context>
    <name>roadmend::TileFetcher</name>
    <message>
        <source>Some map tiles from %1 could not be loaded (%2). Check the address and the connection, then switch the layer off and on.</source>
        <translation>Některé mapové dlaždice z %1 se nepodařilo načíst (%2). Zkontrolujte adresu a připojení a pak vrstvu vypněte a zapněte.</translation>
    </message>
    <message>
        <source>the answer is not a map tile</source>
        <translation>odpověď není mapová dlaždice</translation>
    </message>
</context>
<context>
    <name>roadmend::TimeSlider</name>
    <message>
        <source>Time shown on the map</source>
        <translation>Čas zobrazený v mapě</translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation>Celý plán</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pozastavit</translation>
    </message>
    <message>
        <source>Play the plan</source>
        <translation>Přehrát plán</translation>
    </message>
    <message>
        <source>Play or drag to follow the crews</source>
        <translation>Čety můžete sledovat přehráním nebo tažením</translation>
    </message>
    <message>
        <source>%1 · %2 reconnected</source>
        <translation>%1 · připojeno: %2</translation>
    </message>
    <message>
        <source>%1, as it was</source>
        <translation>%1, tehdejší stav</translation>
    </message>
    <message>
        <source>As known then</source>
        <translation>Jak se vědělo tehdy</translation>
    </message>
    <message>
        <source>Leave out what was reported or corrected later.</source>
        <translation>Vynechá, co bylo hlášeno nebo opraveno později.</translation>
    </message>
    <message>
        <source>%1, as known then</source>
        <translation>%1, jak se vědělo tehdy</translation>
    </message>
    <message>
        <source>%1 · %2 cut off</source>
        <translation>%1 · odříznuto: %2</translation>
    </message>
</context>
<context>
    <name>roadmend::Timeline</name>
    <message>
        <source>Driving</source>
        <translation>Jízda</translation>
    </message>
    <message>
        <source>Repairing</source>
        <translation>Opravy</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Čekání</translation>
    </message>
    <message>
        <source>%1 repairs %2 from %3 to %4</source>
        <translation>%1 opravuje úsek %2 od %3 do %4</translation>
    </message>
    <message>
        <source>%1 drives from %2 to %3</source>
        <translation>%1 jede od %2 do %3</translation>
    </message>
    <message>
        <source>%1 waits from %2 to %3</source>
        <translation>%1 čeká od %2 do %3</translation>
    </message>
    <message>
        <source>Helping</source>
        <translation>Výpomoc</translation>
    </message>
    <message>
        <source>Off shift</source>
        <translation>Mimo směnu</translation>
    </message>
    <message>
        <source>%1 helps at %2 from %3 to %4</source>
        <translation>%1 pomáhá (%2) od %3 do %4</translation>
    </message>
    <message>
        <source>%1 is off shift from %2 to %3</source>
        <translation>%1 je mimo směnu od %2 do %3</translation>
    </message>
    <message>
        <source>%1 is taken to have worked on %2 from %3 to %4</source>
        <translation>%1 podle předpokladu pracovala na %2 od %3 do %4</translation>
    </message>
</context>
<context>
    <name>roadmend::TimelineView</name>
    <message>
        <source>Timeline</source>
        <translation>Časová osa</translation>
    </message>
    <message>
        <source>Press Plan to see when each crew drives, repairs and waits.</source>
        <translation>Stiskněte Naplánovat a uvidíte, kdy která četa jede, opravuje a čeká.</translation>
    </message>
</context>
<context>
    <name>roadmend::ToolMenu</name>
    <message>
        <source>&amp;Tools</source>
        <translation>Nás&amp;troje</translation>
    </message>
    <message>
        <source>&amp;Select and move</source>
        <translation>&amp;Vybrat a přesunout</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Výběr</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Uzavírka</translation>
    </message>
    <message>
        <source>Barrier li&amp;ne across roads</source>
        <translation>&amp;Bariéra napříč silnicemi</translation>
    </message>
    <message>
        <source>Poly&amp;gon of damage</source>
        <translation>&amp;Polygon škod</translation>
    </message>
    <message>
        <source>Freehand &amp;lasso</source>
        <translation>&amp;Laso od ruky</translation>
    </message>
    <message>
        <source>&amp;Circle round an epicentre</source>
        <translation>&amp;Kruh kolem epicentra</translation>
    </message>
    <message>
        <source>&amp;Eraser</source>
        <translation>&amp;Guma</translation>
    </message>
    <message>
        <source>Add a &amp;place with people</source>
        <translation>Přidat &amp;sídlo s obyvateli</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Sídlo</translation>
    </message>
    <message>
        <source>&amp;Join two roads across a gap</source>
        <translation>Spo&amp;jit dvě silnice přes mezeru</translation>
    </message>
    <message>
        <source>&amp;Block or unblock a road</source>
        <translation>&amp;Uzavřít nebo otevřít silnici</translation>
    </message>
    <message>
        <source>Gate&amp;way to the outside</source>
        <translation>Výjezd z &amp;oblasti</translation>
    </message>
    <message>
        <source>Area: barrier</source>
        <translation>Oblast: bariéra</translation>
    </message>
    <message>
        <source>Area: polygon</source>
        <translation>Oblast: mnohoúhelník</translation>
    </message>
    <message>
        <source>Area: lasso</source>
        <translation>Oblast: laso</translation>
    </message>
    <message>
        <source>Area: circle</source>
        <translation>Oblast: kruh</translation>
    </message>
    <message>
        <source>Valley or co&amp;rridor</source>
        <translation>Údolí nebo ko&amp;ridor</translation>
    </message>
    <message>
        <source>Area: valley</source>
        <translation>Oblast: údolí</translation>
    </message>
    <message>
        <source>Add a base for t&amp;he crews</source>
        <translation>Přidat &amp;základnu čet</translation>
    </message>
    <message>
        <source>Add a base</source>
        <translation>Přidat základnu</translation>
    </message>
</context>
<context>
    <name>roadmend::TradeOffDialog</name>
    <message>
        <source>Finish sooner, or help people sooner?</source>
        <translation>Dříve skončit, nebo dříve pomoci lidem?</translation>
    </message>
    <message>
        <source>Each point is a plan that no other beats on both counts. Click one to see it on the map.</source>
        <translation>Každý bod je plán, který žádný jiný nepřekoná v obou hlediscích. Klepnutím jej zobrazíte v mapě.</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Nejlepší</translation>
    </message>
    <message>
        <source>The paper&apos;s trace</source>
        <translation>Postup z článku</translation>
    </message>
    <message>
        <source>&amp;Method:</source>
        <translation>&amp;Metoda:</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plán</translation>
    </message>
    <message>
        <source>Person-hours cut off</source>
        <translation>Osobohodiny bez spojení</translation>
    </message>
    <message>
        <source>Finish, in hours</source>
        <translation>Dokončení, v hodinách</translation>
    </message>
    <message>
        <source>One plan is best on both counts.</source>
        <translation>Jeden plán je nejlepší v obou hlediscích.</translation>
    </message>
    <message>
        <source>No cut-off part has a population, so there is nothing to weigh.</source>
        <translation>Žádná odříznutá část nemá obyvatele, není tedy co zvažovat.</translation>
    </message>
</context>
<context>
    <name>roadmend::Turn</name>
    <message>
        <source>Head north</source>
        <translation>Jeďte na sever</translation>
    </message>
    <message>
        <source>Head north-east</source>
        <translation>Jeďte na severovýchod</translation>
    </message>
    <message>
        <source>Head east</source>
        <translation>Jeďte na východ</translation>
    </message>
    <message>
        <source>Head south-east</source>
        <translation>Jeďte na jihovýchod</translation>
    </message>
    <message>
        <source>Head south</source>
        <translation>Jeďte na jih</translation>
    </message>
    <message>
        <source>Head south-west</source>
        <translation>Jeďte na jihozápad</translation>
    </message>
    <message>
        <source>Head west</source>
        <translation>Jeďte na západ</translation>
    </message>
    <message>
        <source>Head north-west</source>
        <translation>Jeďte na severozápad</translation>
    </message>
    <message>
        <source>Turn back</source>
        <translation>Otočte se</translation>
    </message>
    <message>
        <source>Go straight</source>
        <translation>Jeďte rovně</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Pokračujte</translation>
    </message>
    <message>
        <source>Keep left</source>
        <translation>Držte se vlevo</translation>
    </message>
    <message>
        <source>Keep right</source>
        <translation>Držte se vpravo</translation>
    </message>
    <message>
        <source>Turn sharp left</source>
        <translation>Odbočte ostře vlevo</translation>
    </message>
    <message>
        <source>Turn sharp right</source>
        <translation>Odbočte ostře vpravo</translation>
    </message>
    <message>
        <source>Turn left</source>
        <translation>Odbočte vlevo</translation>
    </message>
    <message>
        <source>Turn right</source>
        <translation>Odbočte vpravo</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <comment>Turn left on 49</comment>
        <translation>%1 po %2</translation>
    </message>
</context>
<context>
    <name>roadmend::UpdateDialog</name>
    <message>
        <source>Update</source>
        <translation>Aktualizace</translation>
    </message>
    <message>
        <source>Correct an update</source>
        <translation>Oprava aktualizace</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Překážky</translation>
    </message>
    <message>
        <source>Crews</source>
        <translation>Čety</translation>
    </message>
    <message>
        <source>Update and &amp;plan</source>
        <translation>Aktualizovat a na&amp;plánovat</translation>
    </message>
    <message>
        <source>Update, then &amp;add damage or crews</source>
        <translation>Aktualizovat, pak při&amp;dat škody nebo čety</translation>
    </message>
    <message>
        <source>&amp;Time since the start:</source>
        <translation>Č&amp;as od začátku:</translation>
    </message>
    <message>
        <source>&amp;Time of the reports:</source>
        <translation>Čas &amp;hlášení:</translation>
    </message>
    <message>
        <source>The list assumes that the crews have followed their papers. Click a cell to report what differs.</source>
        <translation>Seznam předpokládá, že čety postupovaly podle svých příkazů. Co se liší, nahlásíte klepnutím na buňku.</translation>
    </message>
    <message>
        <source>No orders were issued, so the list assumes that no crew has moved. Click a cell to report what differs.</source>
        <translation>Nebyly vydány žádné příkazy, takže seznam předpokládá, že se žádná četa nepohnula. Co se liší, nahlásíte klepnutím na buňku.</translation>
    </message>
    <message>
        <source>The crews were told the &amp;whole plan on show, by radio or otherwise, and have followed that</source>
        <translation>Čety dostaly &amp;celý zobrazený plán, vysílačkou či jinak, a postupovaly podle něj</translation>
    </message>
</context>
<context>
    <name>roadmend::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Zobrazení</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Přiblížit</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Oddálit</translation>
    </message>
    <message>
        <source>&amp;Fit all roads</source>
        <translation>Zobrazit &amp;všechny silnice</translation>
    </message>
    <message>
        <source>Fit the &amp;damage and routes</source>
        <translation>Zobrazit škody a t&amp;rasy</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>P&amp;anely</translation>
    </message>
    <message>
        <source>&amp;Reset the panels</source>
        <translation>O&amp;bnovit rozložení panelů</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Motiv</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Podle systému</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Světlý</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Tmavý</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Jazyk</translation>
    </message>
    <message>
        <source>&amp;Show the plan</source>
        <translation>&amp;Ukázat plán</translation>
    </message>
    <message>
        <source>Le&amp;gend and layers</source>
        <translation>Le&amp;genda a vrstvy</translation>
    </message>
    <message>
        <source>Ta&amp;bles</source>
        <translation>&amp;Tabulky</translation>
    </message>
    <message>
        <source>Go to the &amp;next panel</source>
        <translation>Přejít na &amp;další panel</translation>
    </message>
</context>
<context>
    <name>roadmend::WeakLinksDialog</name>
    <message>
        <source>Weak links</source>
        <translation>Slabá místa sítě</translation>
    </message>
    <message>
        <source>The links whose loss alone would split the undamaged network, by the people on the smaller side. Click one to go to it.</source>
        <translation>Úseky, jejichž samotná ztráta by nepoškozenou síť rozdělila, podle počtu obyvatel na menší straně. Klepnutím na úsek přejdete.</translation>
    </message>
    <message>
        <source>&amp;Light the worst:</source>
        <translation>Z&amp;výraznit nejhorších:</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Pořadí</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Silnice</translation>
    </message>
    <message>
        <source>People cut off</source>
        <translation>Obyvatelé</translation>
    </message>
    <message>
        <source>Largest place</source>
        <translation>Největší sídlo</translation>
    </message>
    <message>
        <source>Roads cut off</source>
        <translation>Odříznuté silnice</translation>
    </message>
    <message>
        <source>No single link splits the network.</source>
        <translation>Žádný úsek sám síť nerozdělí.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln link(s) would each split the network.</source>
        <translation>
            <numerusform>%Ln úsek by sám rozdělil síť.</numerusform>
            <numerusform>%Ln úseky by samy rozdělily síť.</numerusform>
            <numerusform>%Ln úseků by samo rozdělilo síť.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::WelcomePage</name>
    <message>
        <source>Mark the blocked roads, and get each repair crew&apos;s route to reconnect everyone soonest.</source>
        <translation>Vyznačte uzavřené silnice a získejte trasy opravárenských čet, které všem co nejdříve obnoví spojení.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Nedávné</translation>
    </message>
</context>
<context>
    <name>roadmend::Wording</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message numerus="yes">
        <source>%Ln people</source>
        <translation>
            <numerusform>%Ln obyvatel</numerusform>
            <numerusform>%Ln obyvatelé</numerusform>
            <numerusform>%Ln obyvatel</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>Bypassable</source>
        <translation>Částečně sjízdná</translation>
    </message>
    <message>
        <source>Impassable</source>
        <translation>Neprůjezdná</translation>
    </message>
    <message>
        <source>Destroyed</source>
        <translation>Zničená</translation>
    </message>
    <message>
        <source>Finish soonest</source>
        <translation>Co nejdříve skončit</translation>
    </message>
    <message>
        <source>Most people soonest</source>
        <translation>Co nejdříve nejvíce lidí</translation>
    </message>
    <message>
        <source>Important links first</source>
        <translation>Nejdříve důležité úseky</translation>
    </message>
    <message>
        <source>Crew %1</source>
        <translation>Četa %1</translation>
    </message>
    <message>
        <source>Link %1</source>
        <translation>Úsek %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 a %n další</numerusform>
            <numerusform>%1 a %n další</numerusform>
            <numerusform>%1 a %n dalších</numerusform>
        </translation>
    </message>
    <message>
        <source>nothing is cut off</source>
        <translation>nic není odříznuto</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) cut off, with %1</source>
        <translation>
            <numerusform>%n odříznutá část, %1</numerusform>
            <numerusform>%n odříznuté části, %1</numerusform>
            <numerusform>%n odříznutých částí, %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) cut off</source>
        <translation>
            <numerusform>%n odříznutá část</numerusform>
            <numerusform>%n odříznuté části</numerusform>
            <numerusform>%n odříznutých částí</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is cut off, so no repair is needed</source>
        <translation>Nic není odříznuto, žádná oprava tedy není třeba</translation>
    </message>
    <message>
        <source>No cut-off part is reconnected</source>
        <translation>Žádná odříznutá část není připojena</translation>
    </message>
    <message numerus="yes">
        <source>All %n cut-off part(s) reconnected in %1</source>
        <translation>
            <numerusform>%n odříznutá část připojena za %1</numerusform>
            <numerusform>Všechny %n odříznuté části připojeny za %1</numerusform>
            <numerusform>Všech %n odříznutých částí připojeno za %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n cut-off part(s) reconnected in %2</source>
        <translation>
            <numerusform>Připojeno %1 z %n odříznuté části za %2</numerusform>
            <numerusform>Připojeno %1 ze %n odříznutých částí za %2</numerusform>
            <numerusform>Připojeno %1 z %n odříznutých částí za %2</numerusform>
        </translation>
    </message>
    <message>
        <source>no plan does better within the budget</source>
        <translation>žádný plán není v mezích rozpočtu lepší</translation>
    </message>
    <message>
        <source>no plan has fewer person-hours cut off</source>
        <translation>žádný plán nemá méně osobohodin bez spojení</translation>
    </message>
    <message>
        <source>no plan ranks higher by importance</source>
        <translation>žádný plán není podle důležitosti lepší</translation>
    </message>
    <message>
        <source>no plan is faster</source>
        <translation>žádný plán není rychlejší</translation>
    </message>
    <message>
        <source>Left cut off by the budget: %1.</source>
        <translation>Kvůli rozpočtu zůstává odříznuto: %1.</translation>
    </message>
    <message>
        <source>A crew</source>
        <translation>Četa</translation>
    </message>
    <message>
        <source>There is no crew to plan for. Place a base and give it a crew.</source>
        <translation>Není pro koho plánovat. Umístěte základnu a přidělte jí četu.</translation>
    </message>
    <message>
        <source>%1 cannot get to %2, which is pinned to it. Pin the repair to another crew, or to none.</source>
        <translation>%1 se nedostane k přidělené opravě (%2). Přidělte opravu jiné četě, nebo žádné.</translation>
    </message>
    <message>
        <source>The pinned repairs and the crews&apos; ways home cost more than the budget. Raise the budget, or pin fewer repairs.</source>
        <translation>Přidělené opravy a cesty čet zpět stojí více, než dovoluje rozpočet. Zvyšte rozpočet, nebo přidělte méně oprav.</translation>
    </message>
    <message>
        <source>The paper&apos;s method needs all crews at one base. Move them together, or choose the best method.</source>
        <translation>Metoda z článku vyžaduje všechny čety na jedné základně. Přesuňte je k sobě, nebo zvolte nejlepší metodu.</translation>
    </message>
    <message>
        <source>%1 d</source>
        <translation>%1 d</translation>
    </message>
    <message>
        <source>%1 d %2 h</source>
        <translation>%1 d %2 h</translation>
    </message>
    <message>
        <source>by %1</source>
        <translation>do %1</translation>
    </message>
    <message>
        <source>within %1</source>
        <translation>během %1</translation>
    </message>
    <message>
        <source>Clears by itself</source>
        <translation>Sama zmizí</translation>
    </message>
    <message>
        <source>Fallen trees</source>
        <translation>Spadlé stromy</translation>
    </message>
    <message>
        <source>Mud</source>
        <translation>Bahno</translation>
    </message>
    <message>
        <source>Landslide</source>
        <translation>Sesuv</translation>
    </message>
    <message>
        <source>Rockfall</source>
        <translation>Skalní řícení</translation>
    </message>
    <message>
        <source>Washout</source>
        <translation>Stržená silnice</translation>
    </message>
    <message>
        <source>Lost bridge</source>
        <translation>Stržený most</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Voda</translation>
    </message>
    <message>
        <source>Clears by itself at %1</source>
        <translation>Sama zmizí v %1</translation>
    </message>
    <message>
        <source>%1; the repair takes %2 and cannot begin before %3</source>
        <translation>%1; oprava trvá %2 a nemůže začít před %3</translation>
    </message>
    <message>
        <source>%1; the repair takes %2</source>
        <translation>%1; oprava trvá %2</translation>
    </message>
    <message>
        <source>a budget</source>
        <translation>rozpočet</translation>
    </message>
    <message>
        <source>pinned repairs</source>
        <translation>opravy přidělené četám</translation>
    </message>
    <message>
        <source>crews that start late or away from their base</source>
        <translation>čety, které začínají později nebo mimo základnu</translation>
    </message>
    <message>
        <source>ranking by importance</source>
        <translation>řazení podle důležitosti</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>směny</translation>
    </message>
    <message>
        <source>kinds of crew</source>
        <translation>typy čet</translation>
    </message>
    <message>
        <source>work and drive rates</source>
        <translation>tempo práce a jízdy</translation>
    </message>
    <message>
        <source>several crews on a site</source>
        <translation>více čet na jedné překážce</translation>
    </message>
    <message>
        <source>gateways or the main network</source>
        <translation>výjezdy nebo hlavní síť</translation>
    </message>
    <message>
        <source>deadlines</source>
        <translation>lhůty</translation>
    </message>
    <message>
        <source>water that clears by itself</source>
        <translation>voda, která sama opadne</translation>
    </message>
    <message>
        <source>sites that are not ready at the start</source>
        <translation>překážky, které nejsou na začátku přístupné</translation>
    </message>
    <message>
        <source>No road is blocked</source>
        <translation>Žádná silnice není uzavřena</translation>
    </message>
    <message numerus="yes">
        <source>%n site(s)</source>
        <translation>
            <numerusform>%n překážka</numerusform>
            <numerusform>%n překážky</numerusform>
            <numerusform>%n překážek</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is cut off; the repairs take %1</source>
        <translation>Nic není odříznuto; opravy trvají %1</translation>
    </message>
    <message>
        <source>%1 cut off; nobody is reconnected</source>
        <translation>Odříznuto: %1; nikdo není připojen</translation>
    </message>
    <message>
        <source>%1 cut off; %2 reconnected %3</source>
        <translation>Odříznuto: %1; připojeno %2 %3</translation>
    </message>
    <message>
        <source>%1 cut off; all reconnected %2</source>
        <translation>Odříznuto: %1; vše připojeno %2</translation>
    </message>
    <message>
        <source>nine in ten are reconnected %1</source>
        <translation>devět z deseti je připojeno %1</translation>
    </message>
    <message>
        <source>half are reconnected %1</source>
        <translation>polovina je připojena %1</translation>
    </message>
    <message>
        <source>the crews finish %1</source>
        <translation>čety skončí %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n site(s) repaired</source>
        <translation>
            <numerusform>odstraněno %1 z %n překážky</numerusform>
            <numerusform>odstraněno %1 ze %n překážek</numerusform>
            <numerusform>odstraněno %1 z %n překážek</numerusform>
        </translation>
    </message>
    <message>
        <source>no plan does better, with the places that are due put first</source>
        <translation>lepší plán není, mají-li sídla se lhůtou přednost</translation>
    </message>
    <message>
        <source>No crew can repair damage of these kinds, so it counts as destroyed: %1. Add a crew that can.</source>
        <translation>Tyto druhy škod žádná četa neopraví, proto se počítají jako zničené silnice: %1. Přidejte četu, která to umí.</translation>
    </message>
    <message>
        <source>Sites that no suitable crew can get to: %1.</source>
        <translation>Překážky, ke kterým se nedostane žádná vhodná četa: %1.</translation>
    </message>
    <message>
        <source>%1 is due, but is not reconnected at all.</source>
        <translation>%1 má lhůtu, ale není připojeno vůbec.</translation>
    </message>
    <message>
        <source>%1 misses its deadline by %2.</source>
        <translation>%1: lhůta je překročena o %2.</translation>
    </message>
    <message>
        <source>Further deadlines missed: %1.</source>
        <translation>Další překročené lhůty: %1.</translation>
    </message>
    <message>
        <source>Out of reach behind destroyed sites: %1.</source>
        <translation>Mimo dosah za zničenými silnicemi: %1.</translation>
    </message>
    <message>
        <source>Out of reach behind sites that the crews cannot open: %1.</source>
        <translation>Mimo dosah za překážkami, které čety neodstraní: %1.</translation>
    </message>
    <message>
        <source>In no plan, on roads that were not connected even before the event: %1, in %2.</source>
        <translation>V žádném plánu, na silnicích nepřipojených ani před událostí: %1, a to v: %2.</translation>
    </message>
    <message>
        <source>Not planned for, with a population below %1: %2.</source>
        <translation>Mimo plán, s počtem obyvatel pod %1: %2.</translation>
    </message>
    <message>
        <source>a site</source>
        <translation>překážka</translation>
    </message>
    <message>
        <source>The sites have more than %1 ends, or lie more than 298 hours of driving apart, which is too much for one plan. Plan a smaller area, or leave out minor roads.</source>
        <translation>Překážky mají více než %1 konců, nebo jsou od sebe dál než 298 hodin jízdy, což je na jeden plán příliš. Plánujte menší oblast, nebo vynechte méně významné silnice.</translation>
    </message>
    <message>
        <source>%1 cannot get back to its base, because sites that cannot be opened are in the way. Move the base, or let the crews end away from it.</source>
        <translation>%1 se nemůže vrátit na základnu, protože v cestě jsou překážky, které nelze odstranit. Přesuňte základnu, nebo dovolte četám skončit mimo ni.</translation>
    </message>
    <message>
        <source>%1 does not work on the kind of damage at %2, which is pinned to it. Pin the repair to another crew, or change the crew&apos;s type.</source>
        <translation>%1 neodstraňuje druh škody na překážce %2, která je jí přidělena. Přidělte opravu jiné četě, nebo změňte typ čety.</translation>
    </message>
    <message>
        <source>The paper&apos;s method does not know these: %1. Choose the best method.</source>
        <translation>Metoda z článku nezná: %1. Zvolte nejlepší metodu.</translation>
    </message>
    <message>
        <source>within %1 of the start</source>
        <translation>během %1 od začátku</translation>
    </message>
    <message>
        <source>Road %1</source>
        <translation>Silnice %1</translation>
    </message>
    <message>
        <source>Road near %1</source>
        <translation>Silnice u obce %1</translation>
    </message>
    <message>
        <source>%1 near %2</source>
        <translation>%1 u obce %2</translation>
    </message>
    <message>
        <source>Unnamed road</source>
        <translation>Silnice bez názvu</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n cut-off part(s) reconnected %2</source>
        <translation>
            <numerusform>Připojeno %1 z %n odříznuté části %2</numerusform>
            <numerusform>Připojeno %1 z %n odříznutých částí %2</numerusform>
            <numerusform>Připojeno %1 z %n odříznutých částí %2</numerusform>
        </translation>
    </message>
    <message>
        <source>no plan saves more than %1 % of the person-hours cut off</source>
        <translation>žádný plán neušetří více než %1 % osobohodin bez spojení</translation>
    </message>
    <message>
        <source>no plan is more than %1 % faster</source>
        <translation>žádný plán není rychlejší o více než %1 %</translation>
    </message>
    <message numerus="yes">
        <source>%n part(s) where nobody lives need no visit.</source>
        <translation>
            <numerusform>K %n neobydlené části není třeba jezdit.</numerusform>
            <numerusform>K %n neobydleným částem není třeba jezdit.</numerusform>
            <numerusform>K %n neobydleným částem není třeba jezdit.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::WorkOrder</name>
    <message>
        <source>%1 and others</source>
        <translation>%1 a další</translation>
    </message>
    <message>
        <source>%1 in all: driving %2, repairing %3, waiting %4.</source>
        <translation>Celkem %1: jízda %2, opravy %3, čekání %4.</translation>
    </message>
    <message>
        <source>What to do</source>
        <translation>Co udělat</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Vzdálenost</translation>
    </message>
    <message>
        <source>Start at %1 from %2</source>
        <translation>Výjezd v %1 z místa %2</translation>
    </message>
    <message>
        <source>%1: work order</source>
        <translation>%1: pracovní příkaz</translation>
    </message>
    <message>
        <source>%1, about %2 m³</source>
        <translation>%1, asi %2 m³</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>Poznámka: %1</translation>
    </message>
    <message>
        <source>%1 helps from %2 until %3.</source>
        <translation>%1 pomáhá od %2 do %3.</translation>
    </message>
    <message>
        <source>Caution: %1 is at work there from %2 until %3. Pass only when they let you.</source>
        <translation>Pozor: od %2 do %3 tam pracuje %1. Projeďte, až vás pustí.</translation>
    </message>
    <message>
        <source>The work goes on in the next shift.</source>
        <translation>Práce pokračuje v další směně.</translation>
    </message>
    <message>
        <source>Coordinates mark the end of each site where the crew arrives.</source>
        <translation>Souřadnice označují konec překážky, ke kterému četa přijede.</translation>
    </message>
    <message>
        <source>Coordinates are in WGS 84 and mark the end of each site where the crew arrives.</source>
        <translation>Souřadnice jsou ve WGS 84 a označují konec překážky, ke kterému četa přijede.</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Den %1</translation>
    </message>
    <message>
        <source>Day %1, from %2</source>
        <translation>Den %1, od %2</translation>
    </message>
    <message>
        <source>It reconnects nobody yet, but opens a way for the crews.</source>
        <translation>Zatím nikoho nepřipojí, ale otevírá cestu četám.</translation>
    </message>
    <message>
        <source>Reconnects %1: %2</source>
        <translation>Připojí (%1): %2</translation>
    </message>
    <message>
        <source>Reconnects: %1</source>
        <translation>Připojí: %1</translation>
    </message>
    <message>
        <source>to %1</source>
        <comment>a time</comment>
        <translation>do %1</translation>
    </message>
    <message>
        <source>The wait takes %1.</source>
        <translation>Čekání trvá %1.</translation>
    </message>
    <message>
        <source>Start at %1</source>
        <translation>Výjezd v %1</translation>
    </message>
    <message>
        <source>Between two lines, follow the road&apos;s number, and where it has none or ends, go straight on.</source>
        <translation>Mezi dvěma řádky se držte čísla silnice, a kde žádné nemá nebo končí, jeďte rovně.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Čas</translation>
    </message>
</context>
<context>
    <name>roadmend::ZonePreview</name>
    <message>
        <source>%1 within %2</source>
        <translation>%1 do vzdálenosti %2</translation>
    </message>
    <message numerus="yes">
        <source>%n site(s)</source>
        <translation>
            <numerusform>%n překážka</numerusform>
            <numerusform>%n překážky</numerusform>
            <numerusform>%n překážek</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>roadmend::ZoneTool</name>
    <message>
        <source>Drag a line across the roads to block, or click its corners and double-click the last.</source>
        <translation>Táhněte čáru napříč silnicemi, které chcete uzavřít, nebo klepejte na její lomy a na poslední poklepejte.</translation>
    </message>
    <message>
        <source>Click the corners of the damaged area and double-click the last. Backspace takes one back.</source>
        <translation>Klepejte na rohy poškozeného území a na poslední poklepejte. Backspace jeden roh vrátí.</translation>
    </message>
    <message>
        <source>Hold the button and draw round the damaged area.</source>
        <translation>Držte tlačítko a obkreslete poškozené území.</translation>
    </message>
    <message>
        <source>Drag from the epicentre outwards.</source>
        <translation>Táhněte od epicentra směrem ven.</translation>
    </message>
    <message>
        <source>Click along the river and double-click the end, or drag along it. Set the width under Damage.</source>
        <translation>Klepejte podél řeky a na konci poklepejte, nebo podél ní táhněte. Šířku nastavíte v části Škody.</translation>
    </message>
</context>
</TS>
