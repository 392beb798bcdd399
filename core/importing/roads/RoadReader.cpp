#include "core/importing/roads/RoadReader.h"

#include "core/formats/FileText.h"
#include "core/formats/Limits.h"
#include "core/formats/geo/Crs.h"
#include "core/formats/geo/Transformer.h"
#include "core/formats/vector/VectorFile.h"
#include "core/importing/roads/FieldGuess.h"
#include "core/importing/roads/TravelTimes.h"
#include "core/network/building/NetworkBuilder.h"

#include <QFileInfo>

#include <future>

namespace roadmend {
namespace {

constexpr const char* likelyRoadLayers =
    "(.*[^l])?roads?(free1)? .*(silnic|street|strasse|cest[ay]|vial|highway|edges|links).* .*road.*";

/// The vertices of one file, as positions in the list of all.
struct FileVertices {
    QString path;
    QString wkt;
    std::size_t first = 0;
    std::size_t count = 0;
};

void transformOnAllCores(std::span<Point> points, const QString& fromWkt, const QString& toWkt, Point sample,
                         const Task& task)
{
    constexpr std::size_t batch = 50'000;
    std::atomic<std::size_t> next = 0;
    const auto work = [&](const Task& reporting) {
        const Transformer transformer(fromWkt, toWkt, sample);
        for (std::size_t first = next.fetch_add(batch); first < points.size(); first = next.fetch_add(batch)) {
            reporting.report(static_cast<double>(first) / static_cast<double>(points.size()));
            transformer.forward(points.subspan(first, std::min(batch, points.size() - first)));
        }
    };
    std::vector<std::future<void>> others;
    while (others.size() + 1 < std::min<std::size_t>(std::thread::hardware_concurrency(), points.size() / batch))
        others.push_back(std::async(std::launch::async, work, Task{task.stop}));
    work(task);
    for (std::future<void>& other : others)
        other.get();
}

class RoadImport {
public:
    RoadImport(const RoadSource& source, RoadFacts& facts) : m_given(source), m_source(source), m_facts(facts) {}

    Roads run(const Task& task)
    {
        readLines(task.stage(0, 0.35));
        settleCrs();
        scenarioFile(task.stage(0.35, 0.5));
        if (!m_given.fields[static_cast<int>(RoadField::Time)])
            judgeGuessedTimeField(m_source, m_lines.data.links, m_paces);
        m_warnings += setTravelTimes(m_lines.data.links, m_paces, m_source, m_facts);
        addHandJoins();
        const BuildingRules rules{m_source.junctions, *m_source.snapMetres, m_source.chain,
                                  !m_source.fieldName(RoadField::EndLevel).isEmpty(),
                                  !m_source.fieldName(RoadField::Id).isEmpty()};
        BuiltNetwork built = buildNetwork(std::move(m_lines), rules, task.stage(0.5, 1));
        if (built.network->linkCount() == 0)
            throw FileError(
                FileText::tr("All the lines of %1 are shorter than the tolerance. Check its coordinate system.")
                    .arg(firstPath()));
        describe(built);
        return {std::make_shared<RoadSource>(m_source), built.network, m_projection,
                std::make_shared<NetworkCheck>(std::move(built.check)), m_warnings};
    }

private:
    QString firstPath() const { return shownPath(m_source.files.front().path); }
    std::span<Point> verticesOf(const FileVertices& file)
    {
        return std::span(m_lines.data.vertices).subspan(file.first, file.count);
    }

    const VectorLayer& chooseLayer(const VectorFile& file, RoadFile& choice)
    {
        const auto kinds = {GeometryKind::Lines, GeometryKind::Mixed};
        m_facts.layers.push_back(file.layerNames(kinds));
        const VectorLayer* layer = file.choose(choice.layer, kinds, likelyRoadLayers);
        if (!layer) {
            const GeometryKind kind = file.layers().front().kind;
            throw FileError((kind == GeometryKind::Points
                                 ? FileText::tr("%1 holds points, not roads. Choose a layer of lines.")
                             : kind == GeometryKind::Polygons
                                 ? FileText::tr("%1 holds polygons, not roads. Choose a layer of lines.")
                                 : FileText::tr("%1 holds a table with no shapes. Choose a layer of lines."))
                                .arg(shownPath(choice.path)));
        }
        if (m_facts.layers.back().size() > 1) {
            if (choice.layer.isEmpty())
                m_warnings.append(
                    FileText::tr("Of the layers in %1, “%2” is read. Its layers of lines are: %3.")
                        .arg(QFileInfo(choice.path).fileName(), layer->name, firstFew(m_facts.layers.back())));
            choice.layer = layer->name;
        }
        return *layer;
    }

    void readLines(const Task& task)
    {
        std::vector<std::unique_ptr<VectorFile>> files;
        std::vector<const VectorLayer*> layers;
        for (RoadFile& file : m_source.files) {
            files.push_back(std::make_unique<VectorFile>(file.path, m_source.encoding));
            file.path = QFileInfo(file.path).absoluteFilePath();
            layers.push_back(&chooseLayer(*files.back(), file));
            m_facts.fields += layers.back()->fieldNames();
            m_warnings += layers.back()->warnings;
        }
        m_facts.fields.removeDuplicates();

        m_warnings += guessRoadFields(m_source, m_facts.fields);
        if (!m_source.snapMetres)
            m_source.snapMetres = std::ranges::all_of(layers, &VectorLayer::isOpenStreetMap) ? 0 : 1;

        LineReader reader(m_source, m_facts);
        const auto count = static_cast<double>(layers.size());
        for (std::size_t index = 0; index < layers.size(); ++index) {
            const std::size_t first = reader.lines.data.vertices.size();
            reader.read(*layers[index],
                        task.stage(static_cast<double>(index) / count, static_cast<double>(index + 1) / count));
            if (const std::size_t added = reader.lines.data.vertices.size() - first; added > 0)
                m_files.push_back({layers[index]->path, layers[index]->wkt(), first, added});
            else
                m_warnings.append(
                    FileText::tr("%1 has no roads in it.").arg(QFileInfo(layers[index]->path).fileName()));
        }
        if (m_files.empty())
            throw FileError(m_source.where.value_or(QString()).isEmpty()
                                ? FileText::tr("%1 has no road lines in it. Choose a layer of roads. %2")
                                      .arg(firstPath(), reader.warnings().join(' '))
                                      .trimmed()
                                : FileText::tr("No road in %1 meets the filter “%2”. Change the filter.")
                                      .arg(firstPath(), *m_source.where));
        m_warnings += reader.warnings();
        settleKeys(reader);
        m_lines = std::move(reader.lines);
        m_paces = std::move(reader.paces);
    }

    void settleKeys(LineReader& reader)
    {
        std::optional<QString>& idField = m_source.field(RoadField::Id);
        if (!idField->isEmpty() && !reader.idsAreUnique()) {
            if (m_given.fieldName(RoadField::Id).isEmpty())
                idField = QString();
            else
                m_warnings.append(
                    FileText::tr("Some ids in “%1” are missing or repeated, so those links get ids of their own.")
                        .arg(*idField));
        }
        reader.useKeysFromPosition(idField->isEmpty());
    }

    void settleCrs()
    {
        const QString given = m_source.crs.isEmpty() ? QString() : wktFromUserInput(m_source.crs);
        if (!m_source.crs.isEmpty() && given.isEmpty()) {
            m_projection = std::make_shared<Projection>();
            return;
        }
        const auto declaring =
            std::ranges::find_if(m_files, [](const FileVertices& file) { return !file.wkt.isEmpty(); });
        for (FileVertices& file : m_files) {
            if (!given.isEmpty()) {
                file.wkt = given;
            } else if (file.wkt.isEmpty() && declaring != m_files.end()) {
                file.wkt = declaring->wkt;
                m_warnings.append(
                    FileText::tr("%1 names no coordinate system, and is taken to be in %2 like the other files.")
                        .arg(QFileInfo(file.path).fileName(), crsName(file.wkt)));
            }
            if (!m_source.axes || file.wkt.isEmpty())
                checkCrs(verticesOf(file), file.wkt, file.path);
        }
        const FileVertices& first = m_files.front();
        const Point centre = typicalPoint(verticesOf(first));
        m_projection = std::make_shared<Projection>(first.wkt, centre);
        if (!fitsCrs(centre, first.wkt))
            m_warnings.append(
                FileText::tr("The roads lie outside the area that %1 is meant for. Check the coordinate system.")
                    .arg(crsName(first.wkt)));
    }

    void scenarioFile(const Task& task)
    {
        Box others;
        for (const FileVertices& file : m_files) {
            const std::span<Point> vertices = verticesOf(file);
            if (!m_projection->isLocal())
                transformOnAllCores(vertices, file.wkt, m_projection->mapWkt(), vertices.front(), task);
            if (!std::ranges::all_of(vertices, isFinite))
                throw UnclearCrs(
                    FileText::tr(
                        "Some positions in %1 do not exist in %2. Choose the coordinate system that it really uses.")
                        .arg(shownPath(file.path), crsName(file.wkt)),
                    {});
            const Box bounds = boundsOf(vertices);
            if (!others.isEmpty() && !others.grown(limits::baseToRoadMetres).intersects(bounds))
                m_warnings.append(FileText::tr("%1 lies far from the other roads. Check its coordinate system.")
                                      .arg(QFileInfo(file.path).fileName()));
            others.include(bounds);
        }
        for (int line = 0; line < m_lines.count(); ++line)
            m_lines.data.links[line].lengthMetres = groundLength(m_lines.line(line));
    }

    double groundLength(std::span<const Point> line) const
    {
        double metres = 0;
        for (std::size_t at = 1; at < line.size(); ++at)
            metres +=
                distance(line[at - 1], line[at]) / m_projection->scaleFactor(interpolate(line[at - 1], line[at], 0.5));
        return metres;
    }

    void addHandJoins()
    {
        constexpr double metresPerSecond = 8;
        int number = 0;
        for (const HandJoin& join : m_source.joins) {
            const std::array line{m_projection->toMap(join.from), m_projection->toMap(join.to)};
            if (!std::ranges::all_of(line, isFinite))
                continue;
            const double metres = groundLength(line);
            m_lines.data.addLink({.travelTime = fromSeconds(metres / metresPerSecond),
                                  .lengthMetres = metres,
                                  .key = "join" + std::to_string(++number),
                                  .roadClass = RoadClass::Local},
                                 line);
            m_lines.traits.push_back({.byHand = true});
        }
    }

    void describe(const BuiltNetwork& built)
    {
        const RoadNetwork& network = *built.network;
        const NetworkCheck& check = built.check;
        if (!check.duplicates.empty())
            m_warnings.append(
                FileText::tr("%n line(s) repeat other lines, wholly or in part, and are merged with them.", nullptr,
                             static_cast<int>(check.duplicates.size())));
        if (network.pieces().size() == 1)
            return;
        m_warnings.append(
            FileText::tr("%n piece(s) of road, %1 km in all, were not connected to the main network before "
                         "the event, and do not count as cut off.",
                         nullptr, static_cast<int>(network.pieces().size()) - 1)
                .arg(QLocale().toString((network.lengthMetres() - network.pieces().front().lengthMetres) / 1000, 'f',
                                        1)));
        if (check.suggestedSnapMetres)
            m_warnings.append(
                FileText::tr("Some pieces nearly touch the main network: a tolerance of %1 m would join them.")
                    .arg(*check.suggestedSnapMetres));
    }

    const RoadSource& m_given;
    RoadSource m_source;
    RoadFacts& m_facts;
    QStringList m_warnings;
    std::vector<FileVertices> m_files;
    RoadLines m_lines;
    std::vector<Pace> m_paces;
    std::shared_ptr<const Projection> m_projection;
};

} // namespace

Roads readRoads(const RoadSource& source, const Task& task, RoadFacts* facts)
{
    RoadFacts unwanted;
    return RoadImport(source, facts ? *facts : unwanted).run(task);
}

} // namespace roadmend
