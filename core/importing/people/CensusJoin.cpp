#include "core/importing/people/CensusJoin.h"

#include "core/formats/FileText.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/importing/Columns.h"
#include "core/importing/people/PeopleColumns.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace roadmend {
namespace {

/// Spreadsheets drop the leading zeros of a code and give it decimals. Accents stay, as they tell places apart.
QStringList keysIn(const Table& table, const QString& column)
{
    static const QRegularExpression formatting(R"(^0+(?=\d)|(?<=\d)\.0+$|[\s\-'’])");
    QStringList keys = table.column(column);
    for (QString& key : keys)
        key = key.normalized(QString::NormalizationForm_KC).toCaseFolded().remove(formatting);
    return keys;
}

/// The row of each key, or -1 where several rows have it.
QHash<QString, int> rowsByKey(const QStringList& keys)
{
    QHash<QString, int> rows;
    for (int row = 0; row < keys.size(); ++row)
        if (!keys[row].isEmpty())
            rows[keys[row]] = rows.contains(keys[row]) ? -1 : row;
    return rows;
}

/// Row numbers match each other in any two files.
bool countsRows(const QStringList& keys)
{
    return shareOf(keys, [&](const QString& key) {
               return parseNumber(key).value_or(1e9) <= static_cast<double>(keys.size());
           }) > 0.9;
}

void guessKeys(const Table& census, std::optional<QString>& censusKey, const Table& places,
               std::optional<QString>& placeKey)
{
    constexpr int mostColumns = 40;
    std::vector<std::pair<QString, QHash<QString, int>>> placeColumns;
    for (const QString& name : placeKey ? QStringList{*placeKey} : places.header.mid(0, mostColumns))
        if (const QStringList keys = keysIn(places, name); placeKey || !countsRows(keys))
            placeColumns.emplace_back(name, rowsByKey(keys));
    qsizetype most = 0;
    for (const QString& name : censusKey ? QStringList{*censusKey} : census.header.mid(0, mostColumns)) {
        const QStringList keys = distinctValues(keysIn(census, name));
        for (const auto& [placeName, rows] : placeColumns) {
            const auto& known = rows;
            const qsizetype matches =
                std::ranges::count_if(keys, [&](const QString& key) { return known.value(key, -1) >= 0; });
            if (matches > most && 3 * matches >= std::min(keys.size(), rows.size())) {
                most = matches;
                censusKey = name;
                placeKey = placeName;
            }
        }
    }
}

} // namespace

void joinCensus(Records& census, std::optional<QString>& censusKey, const Records& places,
                std::optional<QString>& placeKey, const QString& path, QStringList& warnings)
{
    guessKeys(census.table, censusKey, places.table, placeKey);
    const auto nothing = [] { return QString(); };
    const QString ownKey = settleColumn(censusKey, census.table, path, nothing);
    const QString otherKey = settleColumn(placeKey, places.table, path, nothing);
    if (ownKey.isEmpty() || otherKey.isEmpty())
        throw OpenQuestion(
            FileText::tr("The table and the places have no codes or names in common. Choose the fields to join by. "
                         "The table has: %1. The places have: %2.")
                .arg(firstFew(census.table.header, 30), firstFew(places.table.header, 30)),
            "key-field", {});
    const QHash<QString, int> placeRows = rowsByKey(keysIn(places.table, otherKey));
    const QString nameField = guessNameColumn(places);
    const QStringList placeNames = places.table.column(nameField.isEmpty() ? otherKey : nameField);
    const QStringList keys = keysIn(census.table, ownKey);
    const QStringList shownKeys = census.table.column(ownKey);
    const qsizetype width = census.table.header.size();
    const bool lacksNames = guessNameColumn(census).isEmpty();
    std::vector<TableRow> joined;
    QStringList unmatched;
    QSet<int> used;
    census.shapes.clear();
    for (int row = 0; row < keys.size(); ++row) {
        const int place = placeRows.value(keys[row], -1);
        if (place < 0) {
            unmatched.append(shownKeys[row]);
            continue;
        }
        TableRow& kept = joined.emplace_back(std::move(census.table.rows[row]));
        if (lacksNames && kept.cells.size() <= width) {
            kept.cells.resize(width);
            kept.cells.append(placeNames[place]);
        }
        census.shapes.push_back(places.shapes[place]);
        used.insert(place);
    }
    census.table.rows = std::move(joined);
    if (lacksNames)
        census.table.header.append(FileText::tr("Name of the place"));
    if (!unmatched.isEmpty())
        warnings.append(FileText::tr("%n row(s) of the table match no place, or more than one, and are left out: %1.",
                                     nullptr, static_cast<int>(unmatched.size()))
                            .arg(firstFew(unmatched)));
    QStringList empty;
    for (int place = 0; place < placeNames.size(); ++place)
        if (!used.contains(place))
            empty.append(placeNames[place]);
    if (!empty.isEmpty())
        warnings.append(FileText::tr("%n place(s) have no row in the table, so nobody is counted there: %1.", nullptr,
                                     static_cast<int>(empty.size()))
                            .arg(firstFew(empty)));
}

} // namespace roadmend
