#include "ui/printing/Contents.h"

namespace roadmend {
namespace {

/// `shift` is the number of pages that the contents themselves take.
std::vector<Page> contentsPages(const Sheet& sheet, const std::vector<Page>& pages, std::size_t shift)
{
    const int columns = sheet.columnsOf(85 * mm);
    Blocks blocks;
    TableBuilder table(
        blocks,
        {{QString(), 8}, {QString(), 60}, {QCoreApplication::translate("Booklet", "Pages"), 20, Qt::AlignRight}},
        sheet.columnWidth(columns));
    for (std::size_t first = 1, last = 1; first < pages.size(); first = ++last) {
        while (last + 1 < pages.size() && pages[last + 1].isContinuation)
            ++last;
        const Page& page = pages[first];
        const QString from = QString::number(first + shift + 1);
        const bool beginsSection =
            page.section != pages[first - 1].section && (page.crew != none || page.section.isEmpty());
        table.add(
            {{{}, page.name, last == first ? from : from + QStringLiteral("–") + QString::number(last + shift + 1)},
             beginsSection,
             beginsSection && page.crew != none ? sheet.crewBadge(page.crew) : Painting()});
        blocks.back().keepWithNext = page.crew != none && last + 1 < pages.size() && pages[last + 1].crew == page.crew;
    }
    std::vector<Page> contents;
    sheet.addFlowingPages(contents, QCoreApplication::translate("Booklet", "Contents"), blocks, columns);
    return contents;
}

} // namespace

void insertContents(const Sheet& sheet, std::vector<Page>& pages)
{
    constexpr std::size_t mostPagesWithout = 24;
    if (pages.size() <= mostPagesWithout)
        return;
    const std::vector<Page> contents = contentsPages(sheet, pages, contentsPages(sheet, pages, 0).size());
    pages.insert(pages.begin() + 1, contents.begin(), contents.end());
}

} // namespace roadmend
