#include "core/importing/damage/DamageColumns.h"

#include "core/formats/FileText.h"
#include "core/formats/text/Durations.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Words.h"
#include "core/importing/Columns.h"
#include "core/importing/damage/DamageWords.h"
#include "core/importing/roads/RoadSource.h"
#include "core/network/building/NetworkCheck.h"

#include <QRegularExpression>

namespace roadmend {
namespace {

bool hasDigit(const QString& cell)
{
    return std::ranges::any_of(cell, [](QChar letter) { return letter.isDigit(); });
}

bool isPlainNumber(const QString& cell)
{
    return parseNumber(cell).has_value();
}

bool isLabel(const Phrase& heading)
{
    return heading.has("column.name") || heading.has("column.number") || heading.has("column.place");
}

QStringList guessStatusColumns(const Table& table, const QString& path, const EventClock& clock)
{
    QStringList columns;
    for (const QString& name : table.header) {
        const Phrase heading(name);
        const QStringList cells = table.sample(name, 2000);
        const QStringList values = distinctValues(cells);
        const bool isCalledSo = heading.has("column.status") || heading.has("column.grade") ||
                                heading.has("column.access") || heading.has("status.closed") ||
                                heading.has("status.open");
        if (heading.has("column.remark") || (isLabel(heading) && !isCalledSo) || heading.has("column.detour"))
            continue;
        const double known = shareOf(
            values.mid(0, 60), [&](const QString& cell) { return stateIn(name, cell, clock) != RoadState::Unknown; });
        const bool saysClosed = std::ranges::any_of(
            values.mid(0, 60), [&](const QString& cell) { return stateIn(name, cell) == RoadState::Closed; });
        if (known > 0 && heading.has("status.ticket"))
            throw OpenQuestion(
                FileText::tr("In %1, “%2” may say whether a report is closed, and not the road. Choose the field that "
                             "says whether the road is closed, or none.")
                    .arg(shownPath(path), name),
                "status-field", {name});
        if (isCalledSo ? known > 0 || (heading.is("column.status") && !values.isEmpty()) : known >= 0.6 && saysClosed)
            columns.append(name);
    }
    return columns;
}

QString guessKindColumn(const Table& table, const SiteCatalogue& catalogue)
{
    QString best;
    double most = 0.3;
    for (const QString& name : table.header) {
        const Phrase heading(name);
        // "Water Lane" and "Mill Bridge" are names.
        const auto namesKind = [&](const QString& cell) {
            const std::string kind = kindIn(cell, catalogue);
            return !kind.empty() && (!isLabel(heading) || Phrase(cell).words().size() == 1);
        };
        const bool isCalledSo = heading.has("column.kind");
        const double share =
            heading.has("column.where") ? 0 : shareOf(distinctValues(table.sample(name, 100)), namesKind);
        if (const double merit = share > 0 && isCalledSo ? share + 1 : share; merit > most) {
            most = merit;
            best = name;
        }
    }
    return best;
}

QString guessKmColumn(const Table& table, bool farEnd)
{
    for (const QString& name :
         namesMeaning(table.header, "column.kilometre") + namesMeaning(table.header, farEnd ? "to" : "from")) {
        const Phrase heading(name);
        const bool isMeasure = heading.has("column.kilometre")
                                   ? !heading.has("column.length") && shareOf(table.sample(name), hasDigit) > 0.5
                                   : heading.words().size() == 1 &&
                                         shareOf(table.sample(name), [](const QString& cell) {
                                             return isPlainNumber(cell) || (cell.contains('+') && parseMeasure(cell));
                                         }) > 0.5;
        if (isMeasure && (heading.has("to") && !heading.has("from")) == farEnd)
            return name;
    }
    return {};
}

QString guessRoadColumn(const Records& records, const Roads& roads, const DamageSource& source)
{
    if (source.fieldName(DamageField::Km).isEmpty())
        return {};
    QString best;
    double most = 0.2;
    for (const QString& name : records.table.header) {
        const double known = shareOf(distinctValues(records.table.sample(name, 50)), [&](const QString& cell) {
            return !roads.network->kilometres().roadsCalled(cell.toStdString()).empty();
        });
        const Phrase heading(name);
        const double merit = heading.is("column.id") && !heading.has("column.number")
                                 ? known / 2
                                 : known + (heading.has("column.number") ? 0.5 : 0);
        if (merit > most && name != source.fieldName(DamageField::Km) && name != source.fieldName(DamageField::ToKm)) {
            most = merit;
            best = name;
        }
    }
    return best;
}

QString guessLinkColumn(const Records& records, const Roads& roads, const DamageSource& source)
{
    const Table& table = records.table;
    if (records.isLayer || !source.fieldName(DamageField::Road).isEmpty())
        return {};
    if (QString named = nameMeaning(table.header, "column.link"); !named.isEmpty())
        return named;
    const QString roadsId = roads.source->fieldName(RoadField::Id);
    if (const int same = indexOfName(table.header, roadsId); same >= 0 && foldName(roadsId) != "id")
        return table.header[same];
    // Beside a position, a plain "id" is the number of the report. So is one that counts the rows, or that stands
    // beside the name of another road.
    QString plain = table.header.value(indexOfName(table.header, "id"));
    if (plain.isEmpty() || !records.shapes.empty() || !source.fieldName(DamageField::Km).isEmpty())
        return {};
    const QStringList ids = table.column(plain);
    const QStringList names = table.column(nameMeaning(
        table.header, nameMeaning(table.header, "column.number").isEmpty() ? "column.name" : "column.number"));
    bool countsRows = table.header.size() > 1;
    int agreeing = 0;
    for (int row = 0; row < ids.size(); ++row) {
        countsRows = countsRows && ids[row].toInt() == ids[0].toInt() + row && (ids[0] == "1" || ids.size() > 2);
        for (const LinkId link : linksWithId(ids[row], roads))
            agreeing += !names[row].isEmpty() && (roads.network->link(link).name == names[row].toStdString() ||
                                                  roads.network->link(link).number == names[row].toStdString())
                            ? 1
                            : 0;
    }
    if (2 * agreeing <= ids.size() && (countsRows || !names.join(QString()).isEmpty()))
        throw OpenQuestion(
            FileText::tr(
                "It is not clear which roads %1 closes: “%2” may number its reports, and not the links. Choose "
                "the column of link ids, or add positions.")
                .arg(shownPath(source.file.path), plain),
            "link-field", {plain});
    return plain;
}

QString guessRepairColumn(const Table& table)
{
    for (const QString& name : namesMeaning(table.header, "column.repair")) {
        const Phrase heading(name);
        const double durations =
            shareOf(table.sample(name), [](const QString& cell) { return parseDuration(cell, 1).has_value(); });
        if (!heading.has("column.cost") && !heading.has("column.length") && !heading.has("column.volume") &&
            !heading.has("column.year") && durations >= 0.3)
            return name;
    }
    return {};
}

QString guessColumn(DamageField use, const Records& records, const Roads& roads, const DamageSource& source)
{
    const Table& table = records.table;
    switch (use) {
    case DamageField::Km: return records.isLayer ? QString() : guessKmColumn(table, false);
    case DamageField::ToKm: return source.fieldName(DamageField::Km).isEmpty() ? QString() : guessKmColumn(table, true);
    case DamageField::Road: return guessRoadColumn(records, roads, source);
    case DamageField::Link: return guessLinkColumn(records, roads, source);
    case DamageField::Kind: return source.kind.empty() ? guessKindColumn(table, source.catalogue) : QString();
    case DamageField::Repair: return guessRepairColumn(table);
    case DamageField::Access:
        return columnMeaning(table, "column.access", [](const QString& cell) { return accessIn(cell).has_value(); });
    case DamageField::Cost: return columnMeaning(table, "column.cost", hasDigit);
    case DamageField::Volume: return columnMeaning(table, "column.volume", hasDigit);
    case DamageField::Length: {
        const QString name = columnMeaning(table, "column.length", isPlainNumber);
        return records.positionFields.contains(name) || Phrase(name).has("column.where") ? QString() : name;
    }
    case DamageField::Note:
        return columnMeaning(table, "column.remark",
                             [](const QString& cell) { return !cell.contains('<') && !cell.contains("://"); });
    case DamageField::Status: break;
    }
    return {};
}

} // namespace

std::vector<LinkId> linksWithId(const QString& id, const Roads& roads)
{
    const std::string key = id.toStdString();
    std::vector<LinkId> links;
    for (const auto& entry :
         std::ranges::equal_range(roads.check->linksOfLineKeys, key, {}, &std::pair<std::string, LinkId>::first))
        links.push_back(entry.second);
    if (const LinkId link = roads.network->findLink(key); links.empty() && link != none)
        links.push_back(link);
    // A spreadsheet may have formatted the id as a number.
    const std::optional<double> number = parseNumber(id, LoneMark::Thousands);
    if (links.empty() && number && *number == std::floor(*number) && QString::number(*number, 'f', 0) != id)
        return linksWithId(QString::number(*number, 'f', 0), roads);
    return links;
}

QStringList settleDamageColumns(DamageSource& source, const Records& records, const Roads& roads, Reading& reading)
{
    using Use = DamageField;
    const Table& table = records.table;
    const QString& path = source.file.path;
    const bool hazardWasChosen = source.hazardField.has_value();
    const QString hazard = settleColumn(source.hazardField, table, path,
                                        [&] { return columnMeaning(table, "column.depth", isPlainNumber); });
    if (hazard.isEmpty() && source.above && !hazardWasChosen)
        throw OpenQuestion(FileText::tr("It is not clear which field of %1 the threshold is for. Choose one of: %2.")
                               .arg(shownPath(path), firstFew(table.header, 40)),
                           "hazard-field", {});
    reading.addColumn("hazard-field", FileText::tr("Hazard value"), table, hazard);
    for (const DamageField use : {Use::Km, Use::ToKm, Use::Road, Use::Link, Use::Kind, Use::Repair, Use::Access,
                                  Use::Cost, Use::Volume, Use::Length, Use::Note})
        reading.addColumn(settingOf(use), labelOf(use), table, settleColumn(source.field(use), table, path, [&] {
                              return guessColumn(use, records, roads, source);
                          }));
    QStringList statuses = source.field(Use::Status) ? QStringList{source.fieldName(Use::Status)}
                                                     : guessStatusColumns(table, path, source.clock);
    settleColumn(source.field(Use::Status), table, path, [&] { return statuses.value(0); });
    statuses.removeAll(QString());
    for (const QString& status : std::as_const(statuses))
        reading.addColumn(settingOf(Use::Status), labelOf(Use::Status), table, status);

    if (!records.shapes.empty() || records.isLayer || !source.fieldName(Use::Link).isEmpty())
        return statuses;
    if (source.fieldName(Use::Km).isEmpty())
        throw FileError(
            FileText::tr("It is not clear which roads %1 closes. It needs coordinates, a road and a kilometre, or a "
                         "column “link”. It has: %2.")
                .arg(shownPath(path), firstFew(table.header, 40)));
    if (roads.network->kilometres().isEmpty())
        throw FileError(
            FileText::tr("%1 gives its positions by kilometre, but the roads have no kilometres. In the road settings, "
                         "choose their fields or a layer of kilometre posts.")
                .arg(shownPath(path)));
    return statuses;
}

QString labelOf(DamageField use)
{
    const std::array<QString, damageFieldCount> labels{
        FileText::tr("Link id"),      FileText::tr("Road number"),    FileText::tr("Kilometre"),
        FileText::tr("To kilometre"), FileText::tr("Open or closed"), FileText::tr("Kind of damage"),
        FileText::tr("Repair time"),  FileText::tr("Access"),         FileText::tr("Cost"),
        FileText::tr("Volume"),       FileText::tr("Length"),         FileText::tr("Note")};
    return labels[static_cast<int>(use)];
}

QString settingOf(DamageField use)
{
    constexpr std::array<const char*, damageFieldCount> words{"link",   "road",   "km",   "end-km", "status", "kind",
                                                              "repair", "access", "cost", "volume", "length", "note"};
    return QLatin1String(words[static_cast<int>(use)]) + "-field";
}

} // namespace roadmend
