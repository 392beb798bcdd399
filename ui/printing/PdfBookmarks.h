#pragma once

#include "ui/printing/Page.h"

#include <span>

namespace roadmend {

/// A PDF that withBookmarks() has made holds these bytes.
constexpr QByteArrayView pdfMakersMark = "/Creator (Roadmend ";

/// The document of these pages, with a bookmark for each section and below it for each of its parts.
/// Throws FileError.
QByteArray withBookmarks(const QByteArray& pdf, std::span<const Page> pages);

} // namespace roadmend
