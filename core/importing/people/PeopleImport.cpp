#include "core/importing/people/PeopleImport.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/text/Names.h"
#include "core/formats/text/Numbers.h"
#include "core/formats/text/Words.h"
#include "core/importing/Columns.h"
#include "core/importing/MeasuredRaster.h"
#include "core/importing/TablePositions.h"
#include "core/importing/people/CensusJoin.h"
#include "core/importing/people/CensusRows.h"
#include "core/importing/people/PeopleColumns.h"
#include "core/importing/people/Settler.h"

#include <QFileInfo>
#include <QSet>

#include <numeric>

namespace roadmend {
namespace {

constexpr std::array peopleMeanings{"column.people", "column.name", "column.place", "column.x", "column.y", "total"};

class PeopleReader {
public:
    PeopleReader(PeopleSource& source, const Roads& roads, FileFacts& facts, Settler& settler)
        : m_given(source), m_source(source), m_roads(roads), m_facts(facts), m_settler(settler)
    {
    }

    void run(const Task& task)
    {
        const auto hasPeople = [&](const VectorLayer& layer) {
            if (!m_given.joinPath.isEmpty() || m_given.dueAt)
                return true;
            return m_given.peopleField ? indexOfName(layer.fieldNames(), *m_given.peopleField) >= 0
                                       : !nameMeaning(layer.fieldNames(), "column.people").isEmpty();
        };
        std::vector<Records> layers = readRecords(
            m_given.file,
            {peopleMeanings, {GeometryKind::Points, GeometryKind::Polygons, GeometryKind::Mixed}, hasPeople}, m_roads,
            m_facts, m_settler.warnings(), task.stage(0, 0.5));
        for (Records& records : layers) {
            m_source.file = m_given.file;
            locateRows(records, m_source.file, m_roads, m_facts.reading, m_settler.warnings());
        }
        if (!m_given.joinPath.isEmpty())
            join(layers, task.stage(0.5, 0.5));
        refuseOverlappingLayers(layers);
        const double step = 0.5 / static_cast<double>(layers.size());
        for (double done = 0.5; const Records& records : layers) {
            settleFields(records);
            settleRows(records, task.stage(done, done + step));
            done += step;
        }
        if (!m_uncounted.isEmpty() && !m_given.dueAt)
            m_settler.warnings().append(FileText::tr("%n place(s) have no population and count as 0: %1.", nullptr,
                                                     static_cast<int>(m_uncounted.size()))
                                            .arg(firstFew(m_uncounted)));
    }

private:
    void join(std::vector<Records>& layers, const Task& task)
    {
        ImportFile file{m_given.joinPath};
        FileFacts facts;
        std::vector<Records> others =
            readRecords(file, {peopleMeanings, {GeometryKind::Points, GeometryKind::Polygons, GeometryKind::Mixed}},
                        m_roads, facts, m_settler.warnings(), task);
        m_facts.joinFields = facts.fields;
        const bool isCensus = layers.front().shapes.empty();
        if (isCensus)
            locateRows(others.front(), file, m_roads, m_facts.reading, m_settler.warnings());
        std::vector<Records>& census = isCensus ? layers : others;
        const std::vector<Records>& places = isCensus ? others : layers;
        if (places.size() > 1 || places.front().shapes.empty())
            throw FileError(FileText::tr("%1 must have one layer of places, with positions, to join the table to.")
                                .arg(shownPath(isCensus ? file.path : m_given.file.path)));
        for (Records& table : census)
            joinCensus(table, isCensus ? m_source.keyField : m_source.joinKeyField, places.front(),
                       isCensus ? m_source.joinKeyField : m_source.keyField, m_given.file.path, m_settler.warnings());
        m_facts.reading.addColumn("key-field", FileText::tr("Joined by"), layers.front().table,
                                  m_source.keyField.value_or(QString()));
        m_facts.reading.addColumn("join-key-field", FileText::tr("Joined to"), others.front().table,
                                  m_source.joinKeyField.value_or(QString()));
        if (!isCensus)
            layers = std::move(others);
        m_facts.fields = distinctValues(layers.front().table.header + m_facts.fields);
    }

    /// Districts and their villages, or two years of one census, must not be added up.
    void refuseOverlappingLayers(const std::vector<Records>& layers) const
    {
        QStringList names;
        bool overlap = false;
        QStringList earlierPlaces;
        for (const Records& records : layers) {
            const auto hasAreas = [](const Records& layer) {
                return !layer.shapes.empty() && !layer.shapes.front().polygons.empty();
            };
            const QStringList places = records.table.column(guessNameColumn(records));
            const QSet<QString> earlier(earlierPlaces.begin(), earlierPlaces.end());
            overlap = overlap || (!names.isEmpty() && (hasAreas(records) || hasAreas(layers.front()))) ||
                      shareOf(places, [&](const QString& place) { return earlier.contains(place); }) > 0.3;
            earlierPlaces += places;
            names.append(records.name());
        }
        if (overlap)
            throw OpenQuestion(
                FileText::tr("Several layers or sheets of %1 may count the same people. Choose one of: %2.")
                    .arg(shownPath(m_given.file.path), firstFew(names, 30)),
                "layer", names);
    }

    void settleFields(const Records& records)
    {
        const Table& table = records.table;
        const QString& path = m_given.file.path;
        m_source.nameField = m_given.nameField;
        m_source.peopleField = m_given.peopleField;
        const QString name = settleColumn(m_source.nameField, table, path, [&] { return guessNameColumn(records); });
        const QString people = settleColumn(m_source.peopleField, table, path, [&] {
            return m_given.dueAt ? QString() : guessPeopleColumn(records, path);
        });
        m_facts.reading.addColumn("name-field", FileText::tr("Name"), table, name);
        m_facts.reading.addColumn("people-field", FileText::tr("Number of people"), table, people);
        if (people.isEmpty() && !m_given.peopleField && !m_given.dueAt)
            throw OpenQuestion(
                FileText::tr("It is not clear which field of %1 has the number of people. Choose one of: %2.")
                    .arg(shownPath(path), firstFew(table.header, 40)),
                "people-field", {});
        if (records.shapes.size() != table.rows.size())
            throw OpenQuestion(
                FileText::tr("It is not clear which columns of %1 have the coordinates. Choose among: %2. If it has "
                             "none, join it to a layer of places.")
                    .arg(shownPath(path), firstFew(table.header, 40)),
                "x-field", {});
        if (!m_given.peopleField && !people.isEmpty() && !Phrase(people).has("column.people"))
            m_settler.warnings().append(
                FileText::tr("No field is called population, so “%1” is taken for the number of people.").arg(people));
    }

    void settleRows(const Records& records, const Task& task)
    {
        const Table& table = records.table;
        const QString field = m_source.peopleField.value_or(QString());
        const QStringList names = table.column(m_source.nameField.value_or(QString()));
        const QStringList cells = table.column(field);
        const std::vector<std::optional<double>> counts = countsIn(records, field);
        const QStringList countedTwice = rowsCountedTwice(records, names, counts, m_source);
        bool saidHowRead = false;
        for (int index = 0; index < cells.size(); ++index) {
            if (index % 64 == 0)
                task.report(std::min(1.0, index / static_cast<double>(cells.size())));
            const int row = table.rows[index].number;
            const std::optional<double> people = counts[index];
            if (people && people != parseNumber(cells[index]) && !std::exchange(saidHowRead, true))
                m_settler.warnings().append(
                    FileText::tr("“%1” is read as %2 people, and so are other numbers of that form.")
                        .arg(cells[index], QString::number(*people, 'f', 0)));
            if (table.overflows(table.rows[index])) {
                m_settler.reject({row, names[index], tooManyCells()});
            } else if (!countedTwice[index].isEmpty()) {
                m_settler.reject({row, names[index], countedTwice[index]});
            } else if (!meansNothing(cells[index]) && (!people || *people < 0 || *people > limits::people)) {
                m_settler.reject(
                    {row, names[index], FileText::tr("“%1” is not a number of people.").arg(cells[index].left(40))});
            } else {
                if (!people && !records.shapes[index].isEmpty())
                    m_uncounted.append(names[index].isEmpty() ? QString::number(row) : names[index]);
                m_settler.add(row, names[index], people.value_or(0), records.shapes[index]);
            }
        }
    }

    const PeopleSource m_given;
    PeopleSource& m_source;
    const Roads& m_roads;
    FileFacts& m_facts;
    Settler& m_settler;
    QStringList m_uncounted;
};

template <typename Item>
double peopleIn(const std::vector<Item>& items)
{
    return std::transform_reduce(items.begin(), items.end(), 0.0, std::plus{}, std::mem_fn(&Item::people));
}

} // namespace

double ImportedPeople::peoplePlaced() const
{
    return peopleIn(places);
}

double ImportedPeople::peopleRejected() const
{
    return peopleIn(rejections);
}

ImportedPeople importPeople(PeopleSource& source, const Roads& roads, FileFacts& facts, const Task& task)
{
    const QString path = source.file.path;
    Settler settler(*roads.network, source.reachMetres);
    facts.kind = kindOfFile(path);
    if (facts.kind == FileFacts::Kind::Raster) {
        for (const QString& unused :
             {source.peopleField.value_or(QString()), source.nameField.value_or(QString()), source.joinPath})
            if (!unused.isEmpty())
                settler.warnings().append(FileText::tr("%1 is a raster, which has no fields, so “%2” is not used.")
                                              .arg(QFileInfo(path).fileName(), unused));
        settler.add(*openMeasuredRaster(source.file, "column.people", roads, facts, settler.warnings()), path, task);
    } else {
        PeopleReader(source, roads, facts, settler).run(task);
    }
    ImportedPeople people = settler.finish(path);
    people.warnings.removeDuplicates();
    for (Place& place : people.places)
        place.dueAt = source.dueAt;
    return people;
}

} // namespace roadmend
