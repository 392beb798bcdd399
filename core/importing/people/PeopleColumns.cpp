#include "core/importing/people/PeopleColumns.h"

#include "core/formats/FileText.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Words.h"
#include "core/importing/Columns.h"

#include <QDate>
#include <QRegularExpression>

#include <algorithm>

namespace roadmend {
namespace {

struct CountColumn {
    QString name;
    std::vector<std::optional<double>> values;
    double merit = 0;
    int year = 0;
};

/// Codes are all of one length and lie close together, or have leading zeros.
bool looksLikeCodes(const QStringList& cells)
{
    if (shareOf(cells, [](const QString& cell) { return cell.size() > 1 && cell[0] == '0' && cell[1].isDigit(); }) >
        0.2)
        return true;
    if (cells.size() < 4 || shareOf(cells, [&](const QString& cell) {
                                return cell.size() == cells[0].size() && cell.toLongLong() >= 1000;
                            }) < 1)
        return false;
    return std::ranges::max(cells).toDouble() < 1.15 * std::ranges::min(cells).toDouble() &&
           distinctValues(cells).size() == cells.size();
}

bool hasFractions(const std::vector<std::optional<double>>& values)
{
    return 4 * std::ranges::count_if(
                   values, [](std::optional<double> value) { return value && *value != std::round(*value); }) >
           std::ssize(values);
}

int yearIn(const QString& name)
{
    static const QRegularExpression digits(R"((?<!\d)(19\d\d|20\d\d|\d\d)(?!\d))");
    int year = 0;
    for (const QRegularExpressionMatch& match : digits.globalMatch(name)) {
        const int number = match.captured().toInt();
        year = std::max(year,
                        number > 100 ? number : number + (2000 + number <= QDate::currentDate().year() ? 2000 : 1900));
    }
    return year;
}

double meritOf(const QString& name, bool othersArePeople)
{
    const Phrase heading(name);
    static const QRegularExpression ageRange(R"((?<!\d)\d\d?\s*([-–_]|to)\s*\d\d?(?!\d)|\d\s*(\+|plus))");
    const bool isDate = name.contains(QRegularExpression(R"(\d{4})"));
    const bool isOther = heading.has("people.other") && !heading.is("column.people");
    if (isOther || name.contains('%') || (heading.has("people.part") && !heading.is("total")) ||
        (name.contains(ageRange) && !isDate))
        return 0;
    if (heading.has("column.people"))
        return 3 + (heading.has("total") ? 1 : 0);
    if (heading.has("total"))
        return othersArePeople ? 3 : 2;
    return heading.has("column.count") || (name.size() == 4 && yearIn(name) > 0) ? 1 : 0;
}

bool isNowhereAbove(const CountColumn& part, const CountColumn& whole)
{
    for (std::size_t row = 0; row < part.values.size(); ++row)
        if (part.values[row] && whole.values[row] && *part.values[row] > *whole.values[row])
            return false;
    return true;
}

template <typename Test>
void preferThose(std::vector<CountColumn>& columns, Test test)
{
    if (std::ranges::any_of(columns, test))
        std::erase_if(columns, std::not_fn(test));
}

} // namespace

std::vector<std::optional<double>> countsIn(const Records& records, const QString& column)
{
    const QStringList cells = records.table.column(column);
    const bool inThousands = Phrase(column).has("people.thousands");
    const LoneMark mark = records.numberFields.contains(column, Qt::CaseInsensitive) || inThousands
                              ? LoneMark::Decimal
                              : loneMarkOfCounts(cells);
    std::vector<std::optional<double>> values;
    values.reserve(cells.size());
    for (const QString& cell : cells)
        if (std::optional<double>& value = values.emplace_back(parseNumber(cell, mark)); value && inThousands)
            value = std::round(*value * 1000);
    return values;
}

QStringList columnsOfCounts(const Records& records)
{
    QStringList names;
    for (const QString& name : records.table.header)
        if (const QStringList cells = records.table.sample(name);
            !records.positionFields.contains(name) && shareOfNumbers(cells) >= 0.5 && !looksLikeCodes(cells))
            names.append(name);
    return names;
}

QString guessPeopleColumn(const Records& records, const QString& path)
{
    const QStringList names = columnsOfCounts(records);
    const bool anyPeople = !nameMeaning(records.table.header, "column.people").isEmpty();
    std::vector<CountColumn> likely;
    for (const QString& name : names)
        if (const double merit = meritOf(name, anyPeople); merit > 0)
            likely.push_back({name, countsIn(records, name), merit, yearIn(name)});
    if (likely.empty()) {
        const QString named = nameMeaning(records.table.header, "column.people");
        return Phrase(named).is("column.people") ? named : QString();
    }
    preferThose(likely, [](const CountColumn& column) { return column.merit >= 3; });
    preferThose(likely, [](const CountColumn& column) { return column.merit >= 2; });
    preferThose(likely, [](const CountColumn& column) { return !hasFractions(column.values); });
    preferThose(likely, [](const CountColumn& column) { return column.year <= QDate::currentDate().year(); });
    const int newest = std::ranges::max_element(likely, {}, &CountColumn::year)->year;
    std::erase_if(likely, [&](const CountColumn& column) { return column.year != 0 && column.year != newest; });
    // The plainest name is taken, unless some other count is higher: then it may be only a part.
    const auto rank = [](const CountColumn& column) {
        const Phrase heading(column.name);
        return std::pair(column.merit, heading.is("column.people") || heading.is("total"));
    };
    std::ranges::stable_sort(likely, std::greater{}, rank);
    const CountColumn& best = likely.front();
    QStringList rivals{best.name};
    for (const CountColumn& other : likely) {
        const bool isOlder = other.year != 0 && best.year == 0 && rank(best).second;
        if (other.values != best.values && !isOlder && !(rank(other) < rank(best) && isNowhereAbove(other, best)))
            rivals.append(other.name);
    }
    if (rivals.size() > 1)
        throw OpenQuestion(FileText::tr("Several fields of %1 could be the number of people. Choose one of: %2.")
                               .arg(shownPath(path), firstFew(rivals, 40)),
                           "people-field", rivals);
    return best.name;
}

QString guessNameColumn(const Records& records)
{
    QString best;
    double most = 0;
    for (const QString& name : records.table.header) {
        const QStringList cells = records.table.sample(name);
        const double words = shareOf(cells, [](const QString& cell) {
            const auto letters = std::ranges::count_if(cell, [](QChar letter) { return letter.isLetter(); });
            return letters > std::ranges::count_if(cell, [](QChar letter) { return letter.isDigit(); }) &&
                   cell.size() < 100;
        });
        const Phrase heading(name);
        if (words < 0.5 || records.positionFields.contains(name) || heading.has("column.remark") ||
            heading.is("people.part"))
            continue;
        const double variety = static_cast<double>(distinctValues(cells).size()) /
                               static_cast<double>(std::min<std::size_t>(records.table.rows.size(), 400));
        const double byName = (heading.is("column.name")    ? 0.5
                               : heading.has("column.name") ? 0.3
                                                            : 0) +
                              (heading.has("column.place") ? 0.25 : 0);
        if (const double merit = variety + byName; merit > most && (byName > 0 || variety > 0.3)) {
            most = merit;
            best = name;
        }
    }
    return best;
}

} // namespace roadmend
