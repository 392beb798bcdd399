#include "core/importing/FileRole.h"

#include "core/formats/FileError.h"
#include "core/formats/geo/GdalSupport.h"
#include "core/formats/osm/OsmObjects.h"
#include "core/formats/raster/RasterFile.h"
#include "core/formats/text/Words.h"
#include "core/formats/vector/VectorFile.h"
#include "core/importing/damage/DamageWords.h"
#include "core/importing/roads/FieldGuess.h"

#include <QFileInfo>

namespace roadmend {
namespace {

struct RoleSigns {
    bool roads = false;
    bool people = false;
    bool damage = false;
    bool hasLines = false;
    bool hasOtherShapes = false;

    void noteName(const QString& name)
    {
        const Phrase words(name);
        const bool isDamage = words.has("layer.damage") || words.has("column.depth");
        damage = damage || isDamage;
        people = people || (!isDamage && (words.has("layer.people") || words.has("column.people")));
    }

    void noteColumns(const Table& table)
    {
        people = people || !nameMeaning(table.header, "column.people").isEmpty();
        for (const char* meaning : {"column.repair", "column.depth", "status.closed"})
            damage = damage || !nameMeaning(table.header, meaning).isEmpty();
        const SiteCatalogue catalogue = SiteCatalogue::standard();
        for (const QString& name :
             namesMeaning(table.header, "column.kind") + namesMeaning(table.header, "column.status"))
            for (const QString& cell : table.sample(name, 20))
                damage = damage || stateIn(name, cell) == RoadState::Closed ||
                         (!kindIn(cell, catalogue).empty() && kindIn(cell, catalogue) != "bridge");
    }

    void noteLayers(const VectorFile& file)
    {
        for (const VectorLayer& layer : file.layers()) {
            RoadSample sample;
            sample.table = layer.sample(200, sample.lengths);
            const bool isLines = std::ranges::any_of(sample.lengths, [](double length) { return length > 0; });
            (isLines ? hasLines : hasOtherShapes) = true;
            roads =
                roads || (isLines && (Phrase(layer.shortName()).has("layer.roads") || shareCalledRoads(sample) > 0.5));
            noteName(layer.shortName());
            noteColumns(sample.table);
        }
    }
};

} // namespace

std::vector<FileRole> likelyRolesOf(const QString& path, const Task& task)
{
    const QString local = checkedLocalPath(path);
    if (isOsmFile(local) || local.endsWith(".osm.gz", Qt::CaseInsensitive))
        return {FileRole::Roads, FileRole::People};
    RoleSigns signs;
    signs.noteName(QFileInfo(path).completeBaseName());
    const bool isTable = isTableFile(path);
    if (isRasterFile(path)) {
        if (isPictureFile(path))
            return {FileRole::Background};
        signs.hasOtherShapes = true;
    } else if (isTable) {
        constexpr std::array meanings{"column.people",    "column.name", "column.link",
                                      "column.kilometre", "column.x",    "column.y"};
        const Table table = readTables(path, {}, {}, meanings).front();
        signs.noteColumns(table);
        signs.damage =
            signs.damage ||
            (!signs.people &&
             !(nameMeaning(table.header, "column.link") + nameMeaning(table.header, "column.kilometre")).isEmpty());
    } else {
        signs.noteLayers(VectorFile(path, {}, task));
    }
    std::vector<FileRole> roles;
    signs.people = signs.people && (isTable || signs.hasOtherShapes);
    const bool saysNothing = !signs.roads && !signs.people && !signs.damage;
    for (const auto& [role, isLikely] :
         {std::pair(FileRole::Roads, signs.roads || (saysNothing && signs.hasLines)),
          {FileRole::Damage, signs.damage || saysNothing},
          {FileRole::People, signs.people || (saysNothing && (isTable || signs.hasOtherShapes))},
          {FileRole::Background, saysNothing && !isTable}})
        if (isLikely)
            roles.push_back(role);
    return roles;
}

} // namespace roadmend
