#pragma once

#include "ui/printing/Page.h"

#include <QColor>
#include <QStringList>

#include <memory>

namespace roadmend {

/// Something of a known height that is never split between pages. It paints with its top left corner at the origin.
struct Block {
    double height = 0;
    Painting paint;
    bool keepWithNext = false;
    /// Repeated above it when it is the first on a page.
    std::shared_ptr<const Block> header;
};

using Blocks = std::vector<Block>;

struct TextStyle {
    double size = 2.9 * mm;
    bool bold = false;
    bool faint = false;
};

/// Wrapped plain text.
Block textBlock(const QString& text, double width, TextStyle style = {});
Block headingBlock(const QString& text, double width);
Block gapBlock(double height);

/// Paints them one after another.
Painting together(std::vector<Painting> paintings);
/// Takes from `blocks`, beginning at `next`, what fits the frame, and always at least one block.
Painting pourBlocks(const Blocks& blocks, std::size_t& next, const QRectF& frame);

/// Builds a table's rows, each a block that carries the column titles to a new page.
class TableBuilder {
public:
    struct Column {
        QString title;
        /// In proportion to the others.
        double share;
        Qt::Alignment alignment = Qt::AlignLeft;
    };
    struct Row {
        QStringList cells;
        /// Shaded, with the first paragraph of its second column in bold.
        bool stressed = false;
        /// Painted in place of the first cell, centred on the origin.
        Painting symbol;
    };

    TableBuilder(Blocks& blocks, std::vector<Column> columns, double width, double textSize = 2.8 * mm);
    void add(const Row& row);

private:
    Block rowBlock(const Row& row, bool isHeader) const;

    Blocks& m_blocks;
    std::vector<Column> m_columns;
    double m_width;
    double m_textSize;
    std::shared_ptr<const Block> m_header;
};

} // namespace roadmend
