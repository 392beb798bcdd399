#include "core/formats/osm/OsmObjects.h"

#include "core/formats/Limits.h"
#include "core/formats/geo/GdalSupport.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <osmium/io/bzip2_compression.hpp>
#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>
#include <osmium/osm.hpp>
#include <set>

namespace roadmend {
namespace {

constexpr std::array osmKeys{"name",     "ref",           "highway",  "waterway", "railway", "route",     "ferry",
                             "maxspeed", "duration",      "layer",    "bridge",   "tunnel",  "surface",   "access",
                             "vehicle",  "motor_vehicle", "motorcar", "barrier",  "place",   "population"};

OsmTags tagsOf(const osmium::OSMObject& object)
{
    OsmTags tags;
    for (const osmium::Tag& tag : object.tags())
        if (const auto* key = std::ranges::find(osmKeys, std::string_view(tag.key())); key != osmKeys.end())
            tags.pairs.emplace_back(*key, tag.value());
    return tags;
}

/// libosmium's name for the format, or nothing.
const char* osmFormatOf(const QString& source)
{
    const QByteArray head = readVirtualFile(source, 2048);
    if (head.left(32).contains("OSMHeader"))
        return "pbf";
    if (head.startsWith("BZh") && source.endsWith(".osm.bz2", Qt::CaseInsensitive))
        return "osm.bz2";
    return head.left(8).contains('<') && (head.contains("<osm ") || head.contains("<osm>") || head.contains("<osm\n"))
               ? "osm"
               : nullptr;
}

template <typename Pairs>
auto* entryFor(Pairs& pairs, std::int64_t id)
{
    const auto found = std::ranges::lower_bound(pairs, id, {}, [](const auto& pair) { return pair.first; });
    return found != pairs.end() && found->first == id ? &found->second : nullptr;
}

/// Reads the ways first and then just the nodes that they use, so that memory follows the roads and not the file.
class OsmReader {
public:
    explicit OsmReader(const QString& source) : m_source(source), m_format(osmFormatOf(source))
    {
        const bool isEdited = m_format == "osm" && readVirtualFile(source, 2048).contains("JOSM");
        if (source.startsWith("/vsi") || isEdited)
            m_bytes = readVirtualFile(source, limits::unzippedBytes);
        if (isEdited)
            findDeleted();
    }

    OsmObjects run(const Task& task)
    {
        read(osmium::osm_entity_bits::way | osmium::osm_entity_bits::relation, task.stage(0, 0.5));
        std::ranges::stable_sort(m_objects.lines, {}, &OsmWay::id);
        m_objects.lines.erase(std::ranges::unique(m_objects.lines, {}, &OsmWay::id).begin(), m_objects.lines.end());
        outlineRelations();
        listNeededNodes();
        read(osmium::osm_entity_bits::node, task.stage(0.5, 1));
        auto& positions = m_objects.positions;
        positions.insert(positions.end(), m_ownPositions.begin(), m_ownPositions.end());
        std::erase_if(positions, [](const auto& entry) { return std::isnan(entry.second.x); });
        if (!m_ownPositions.empty())
            std::ranges::stable_sort(positions, {}, [](const auto& entry) { return entry.first; });
        return std::move(m_objects);
    }

private:
    /// The JOSM editor keeps what was deleted, under a mark that libosmium does not pass on.
    void findDeleted()
    {
        static const QRegularExpression deleted(R"(<(node|way|relation)(?=[^>]*\saction=.delete)[^>]*\sid=.(-?\d+))");
        for (const QRegularExpressionMatch& match : deleted.globalMatch(QString::fromLatin1(m_bytes)))
            m_deleted.emplace(match.captured(1).front().toLatin1(), match.captured(2).toLongLong());
    }

    void read(osmium::osm_entity_bits::type kinds, const Task& task)
    {
        const osmium::io::File file = m_bytes.isEmpty()
                                          ? osmium::io::File(m_source.toStdString(), m_format)
                                          : osmium::io::File(m_bytes.constData(), m_bytes.size(), m_format);
        osmium::io::Reader reader(file, kinds, osmium::io::read_meta::no);
        while (const osmium::memory::Buffer buffer = reader.read()) {
            task.report(reader.file_size() > 0 ? std::min(1.0, static_cast<double>(reader.offset()) /
                                                                   static_cast<double>(reader.file_size()))
                                               : 0);
            for (const osmium::OSMObject& object : buffer.select<osmium::OSMObject>()) {
                if (!object.visible() || m_deleted.contains({osmium::item_type_to_char(object.type()), object.id()}))
                    continue;
                if (object.type() == osmium::item_type::node)
                    add(static_cast<const osmium::Node&>(object));
                else if (object.type() == osmium::item_type::way)
                    add(static_cast<const osmium::Way&>(object));
                else if (object.type() == osmium::item_type::relation)
                    add(static_cast<const osmium::Relation&>(object));
            }
        }
        reader.close();
    }

    void add(const osmium::Node& node)
    {
        if (!node.location().valid())
            return;
        const Point position{node.location().lon(), node.location().lat()};
        if (Point* needed = entryFor(m_objects.positions, node.id())) {
            *needed = position;
            if (node.tags().has_key("barrier"))
                m_objects.barriers[node.id()] = tagsOf(node);
        }
        if (node.tags().has_key("place")) {
            m_objects.places.push_back({node.id(), tagsOf(node), {node.id()}});
            m_ownPositions.emplace_back(node.id(), position);
        }
    }

    void add(const osmium::Way& way)
    {
        if (way.nodes().empty())
            return;
        m_middleNodes.emplace_back(way.id(), way.nodes()[way.nodes().size() / 2].ref());
        const osmium::TagList& tags = way.tags();
        const bool isLine = (tags.has_key("highway") || tags.has_tag("route", "ferry") || tags.has_key("waterway") ||
                             tags.has_key("railway")) &&
                            !(tags.has_key("building") && way.is_closed());
        const bool isPlace = tags.has_key("place") && way.is_closed();
        if (!isLine && !isPlace)
            return;
        OsmWay& kept = (isLine ? m_objects.lines : m_objects.places).emplace_back(OsmWay{way.id(), tagsOf(way)});
        kept.nodes.reserve(way.nodes().size());
        for (const osmium::NodeRef& node : way.nodes()) {
            kept.nodes.push_back(node.ref());
            // Overpass can put the positions into the way itself.
            if (node.location().valid())
                m_ownPositions.emplace_back(node.ref(), Point{node.lon(), node.lat()});
        }
    }

    void add(const osmium::Relation& relation)
    {
        if (!relation.tags().has_key("place"))
            return;
        OsmWay& outline = m_relations.emplace_back(OsmWay{relation.id(), tagsOf(relation)});
        for (const osmium::RelationMember& member : relation.members())
            if (member.type() == osmium::item_type::way)
                outline.nodes.push_back(member.ref());
    }

    /// Until now a relation lists ways. One node of each is enough to tell where the place lies.
    void outlineRelations()
    {
        if (!m_relations.empty())
            std::ranges::sort(m_middleNodes);
        for (OsmWay& relation : m_relations) {
            for (const std::int64_t way : std::exchange(relation.nodes, {}))
                if (const std::int64_t* node = entryFor(m_middleNodes, way))
                    relation.nodes.push_back(*node);
            m_objects.places.push_back(std::move(relation));
        }
        m_middleNodes = {};
    }

    void listNeededNodes()
    {
        std::vector<std::int64_t> ids;
        for (const auto* ways : {&m_objects.lines, &m_objects.places})
            for (const OsmWay& way : *ways)
                ids.insert(ids.end(), way.nodes.begin(), way.nodes.end());
        std::ranges::sort(ids);
        ids.erase(std::ranges::unique(ids).begin(), ids.end());
        m_objects.positions.reserve(ids.size());
        for (const std::int64_t id : ids)
            m_objects.positions.emplace_back(id, Point{std::nan(""), 0});
    }

    QString m_source;
    std::string m_format;
    QByteArray m_bytes;
    std::set<std::pair<char, std::int64_t>> m_deleted;
    std::vector<std::pair<std::int64_t, std::int64_t>> m_middleNodes;
    std::vector<std::pair<std::int64_t, Point>> m_ownPositions;
    std::vector<OsmWay> m_relations;
    OsmObjects m_objects;
};

} // namespace

const Point* OsmObjects::positionOf(std::int64_t node) const
{
    return entryFor(positions, node);
}

bool isOsmFile(const QString& source)
{
    return osmFormatOf(source) != nullptr;
}

OsmObjects readOsmObjects(const QString& source, const QString& path, const Task& task)
{
    try {
        return OsmReader(source).run(task);
    } catch (const Cancelled&) {
        throw;
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception& error) {
        throwDamaged(path, QString::fromUtf8(error.what()).left(200));
    }
}

} // namespace roadmend
