#include "core/importing/people/PeopleImport.h"

#include "core/formats/FileError.h"
#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/raster/RasterFile.h"
#include "core/formats/text/Numbers.h"
#include "core/importing/Features.h"
#include "core/importing/TablePositions.h"
#include "core/importing/people/Settler.h"

#include <numeric>

namespace roadmend {
namespace {

constexpr const char* likelyPlaceNames =
    "name|placename naz(ev|ov)?ob(ec|ce) "
    "village|town|settlement|place|municipality|city|obec|desa|gemeinde|ort|localidad "
    "naz(ev|ov).*|nombre|nom|nome|nazwa .*name.*";
constexpr const char* likelyPeopleNames =
    "people|population|pop|inhabitants|residents|persons "
    "(pocet)?obyv.*|einwohner.*|ewz|poblacion.*|habitant.*|ludnosc.* "
    "(tot(al)?)?pop(ulation)?(tot(al)?)?\\d* population(?!dens).* total|celkem|values?|count";

/// Reads a column of head counts, and remembers what there is to say about it.
class HeadCounts {
public:
    HeadCounts(const QStringList& cells, bool areStoredNumbers)
        : m_mark(areStoredNumbers ? LoneMark::Decimal : loneMarkOfCounts(cells))
    {
        const auto ambiguous = std::ranges::find_if(cells, [](const QString& cell) { return isAmbiguousNumber(cell); });
        if (m_mark == LoneMark::Thousands)
            m_warnings.append(FileText::tr("“%1” is read as %2 people, and so are other numbers of that form.")
                                  .arg(*ambiguous, QString::number(*parseNumber(*ambiguous, m_mark), 'f', 0)));
    }

    void settle(Settler& settler, int row, const QString& name, const QString& cell, const Shapes& shapes)
    {
        const std::optional<double> people = parseNumber(cell, m_mark);
        if (!meansNothing(cell) && (!people || *people < 0 || *people > limits::people)) {
            settler.reject({row, name, FileText::tr("“%1” is not a number of people.").arg(cell.left(40))});
            return;
        }
        if (!people && !shapes.isEmpty())
            m_uncounted.append(name.isEmpty() ? QString::number(row) : name);
        settler.add(row, name, people.value_or(0), shapes);
    }

    QStringList warnings() const
    {
        if (m_uncounted.isEmpty())
            return m_warnings;
        return m_warnings + QStringList{FileText::tr("%n place(s) have no population and count as 0: %1.", nullptr,
                                                     static_cast<int>(m_uncounted.size()))
                                            .arg(firstFew(m_uncounted))};
    }

private:
    LoneMark m_mark;
    QStringList m_warnings;
    QStringList m_uncounted;
};

void settlePeopleFields(PeopleSource& source, const QStringList& fields)
{
    const bool chosen = source.peopleField.has_value();
    settleField(source.nameField, fields, likelyPlaceNames, source.file.path);
    if (settleField(source.peopleField, fields, likelyPeopleNames, source.file.path).isEmpty() && !chosen)
        throw FileError(FileText::tr("It is not clear which field of %1 has the number of people. Choose one of: %2.")
                            .arg(shownPath(source.file.path), firstFew(fields, 40)));
}

void readPeopleTable(PeopleSource& source, const Roads& roads, FileFacts& facts, Settler& settler, const Task& task)
{
    ImportFile& file = source.file;
    const Table table =
        readTable(file.path, file.layer, file.encoding,
                  QByteArrayList{likelyPlaceNames, likelyPeopleNames, likelyXNames, likelyYNames}.join(' '));
    facts.layers = table.sheets;
    facts.fields = table.header;
    file.layer = table.sheet;
    settler.warnings() += table.warnings;
    settleField(file.xField, table.header, likelyXNames, file.path);
    settleField(file.yField, table.header, likelyYNames, file.path);
    settlePeopleFields(source, table.header);
    if (file.xField->isEmpty())
        throw FileError(FileText::tr("It is not clear which columns of %1 have the coordinates. Name them x and y, or "
                                     "longitude and latitude, or choose among: %2.")
                            .arg(shownPath(file.path), firstFew(table.header, 40)));

    const auto positions =
        positionsOf(table, *file.xField, *file.yField, file.crs, roads, file.path, settler.warnings());
    const QStringList names = table.column(*source.nameField);
    const QStringList cells = table.column(*source.peopleField);
    HeadCounts counts(cells, table.isWorkbook);
    for (qsizetype index = 0; index < cells.size(); ++index) {
        if (index % 1024 == 0)
            task.report(static_cast<double>(index) / static_cast<double>(cells.size()));
        const TableRow& row = table.rows[index];
        if (table.overflows(row) && !table.isWorkbook)
            settler.reject(
                {row.number, names[index],
                 FileText::tr("It has more cells than the header. Put quotes round a value with a separator in it.")});
        else
            counts.settle(settler, row.number, names[index], cells[index],
                          positions[index] ? Shapes{{*positions[index]}} : Shapes{});
    }
    settler.warnings() += counts.warnings();
}

void readPeopleLayer(PeopleSource& source, const Roads& roads, FileFacts& facts, Settler& settler, const Task& task)
{
    const VectorFile file(source.file.path, source.file.encoding);
    const auto kinds = {GeometryKind::Points, GeometryKind::Polygons, GeometryKind::Mixed};
    facts.layers = file.layerNames(kinds);
    const VectorLayer* layer =
        file.choose(source.file.layer, kinds, ".*(place|village|settlement|municipal|obce|popul).*");
    if (!layer)
        throw FileError(
            FileText::tr("%1 has no points or polygons. Choose a layer of places, a population raster or a table.")
                .arg(shownPath(source.file.path)));
    source.file.layer = layer->name;
    facts.fields = layer->fieldNames();
    settlePeopleFields(source, facts.fields);
    // A suburb's people are counted in its town already.
    const QString where =
        layer->isOpenStreetMap() ? "place IN ('city', 'town', 'village', 'hamlet', 'isolated_dwelling')" : "";
    const std::vector<MapFeature> features =
        readFeatures(*layer, where, {*source.nameField, *source.peopleField}, source.file.crs, roads,
                     settler.warnings(), task.stage(0, 0.5));
    QStringList cells;
    for (const MapFeature& feature : features)
        cells.append(feature.values[1]);
    HeadCounts counts(cells, layer->isNumberField(*source.peopleField));
    for (const MapFeature& feature : features) {
        if (feature.number % 64 == 0)
            task.report(0.5 + 0.5 * feature.number / static_cast<double>(features.size()));
        counts.settle(settler, feature.number, feature.values[0], feature.values[1], feature.shapes);
    }
    settler.warnings() += counts.warnings();
}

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
    if (facts.kind == FileFacts::Kind::Table)
        readPeopleTable(source, roads, facts, settler, task);
    else if (facts.kind == FileFacts::Kind::Raster)
        settler.add(RasterFile(path, *roads.projection, source.file.crs), path, task);
    else
        readPeopleLayer(source, roads, facts, settler, task);
    return settler.finish(path);
}

} // namespace roadmend
