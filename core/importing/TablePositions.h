#pragma once

#include "core/formats/tables/Table.h"
#include "core/importing/roads/Roads.h"

namespace roadmend {

// Patterns for guessName(). One column may hold both coordinates.
constexpr const char* likelyXNames =
    "x|lon|lng|long longitud.*|lon(deg|dd|wgs84) east(ing)?m? "
    "x(m|coord.*|jtsk|sjtsk|utm|wgs84)|(coord.*|point|sour.*|pos)x .*delka|.*dlzka|rechtswert|.*lange|dlugosc.* "
    "gps|wkt|geom(etry)?|coordinates|souradnice|position";
constexpr const char* likelyYNames =
    "y|lat latitud.*|lat(deg|dd|wgs84) north(ing)?m? y(m|coord.*|jtsk|sjtsk|utm|wgs84)|(coord.*|point|sour.*|pos)y "
    ".*sirka|hochwert|.*breite|szerokosc.*";

/// Each row's position on the map plane, or nothing where its cells give none. Coordinates are degrees or in the
/// roads' CRS, whichever fits, unless `givenCrs` says. With no `yField`, `xField` holds both. Adds to `warnings`.
std::vector<std::optional<Point>> positionsOf(const Table& table, const QString& xField, const QString& yField,
                                              const QString& givenCrs, const Roads& roads, const QString& path,
                                              QStringList& warnings);

} // namespace roadmend
