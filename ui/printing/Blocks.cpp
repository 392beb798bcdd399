#include "ui/printing/Blocks.h"

#include "ui/cartography/MapStyle.h"

#include <QPainter>
#include <QRegularExpression>
#include <QTextLayout>

namespace roadmend {
namespace {

/// Lines are broken once, here, so that every device shows the same ones.
struct WrappedText {
    QFont font;
    QStringList lines;
    double lineHeight;

    WrappedText(const QString& text, double width, TextStyle style)
        : font(mapFont(style.size, style.bold)), lineHeight(1.3 * style.size)
    {
        // A name of any length must not make a row taller than a page.
        constexpr int mostLines = 24;
        QTextOption option;
        option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        for (const QString& paragraph : text.split('\n', Qt::SkipEmptyParts)) {
            // A number stays with its unit, hours with their minutes, and a name with its figure in brackets.
            static const QRegularExpression inseparable(
                QStringLiteral(R"((?<=\d) (?=(?:h|min|s|km|m)\b|%)|(?<=\d h) (?=\d)|(?<=\bkm) (?=\d)| (?=\(\d))"));
            QTextLayout layout(QString(paragraph).replace(inseparable, QChar(QChar::Nbsp)), font);
            layout.setTextOption(option);
            layout.beginLayout();
            for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
                line.setLineWidth(width);
                lines.append(paragraph.mid(line.textStart(), line.textLength()).trimmed());
            }
            layout.endLayout();
        }
        if (lines.size() > mostLines)
            lines = lines.mid(0, mostLines - 1) << QStringLiteral("…");
    }

    double height() const { return lineHeight * static_cast<double>(lines.size()); }

    void paint(QPainter& painter, const QRectF& box, Qt::Alignment alignment, const QColor& colour) const
    {
        painter.setFont(font);
        painter.setPen(colour);
        double baseline = box.top() + font.pixelSize();
        for (const QString& line : lines) {
            const double x =
                alignment == Qt::AlignRight ? box.right() - QFontMetricsF(font).horizontalAdvance(line) : box.left();
            painter.drawText(QPointF(x, baseline), line);
            baseline += lineHeight;
        }
    }
};

} // namespace

Block textBlock(const QString& text, double width, TextStyle style)
{
    const WrappedText wrapped(text, width, style);
    return {wrapped.height() + (text.isEmpty() ? 0 : 0.8 * mm), [=](QPainter& painter) {
                wrapped.paint(painter, {0, 0, width, 0}, Qt::AlignLeft,
                              style.faint ? MapStyle::paper().faintText : MapStyle::paper().text);
            }};
}

Block headingBlock(const QString& text, double width)
{
    Block heading = textBlock(text, width, {3.5 * mm, true});
    heading.keepWithNext = true;
    return heading;
}

Block gapBlock(double height)
{
    return {height, [](QPainter&) {}};
}

Painting together(std::vector<Painting> paintings)
{
    return [all = std::move(paintings)](QPainter& painter) {
        for (const Painting& paint : all)
            paint(painter);
    };
}

Painting pourBlocks(const Blocks& blocks, std::size_t& next, const QRectF& frame)
{
    Blocks taken;
    if (next < blocks.size() && blocks[next].header)
        taken.push_back(*blocks[next].header);
    double used = taken.empty() ? 0 : taken.front().height;
    for (const std::size_t first = next; next < blocks.size(); ++next) {
        double needed = blocks[next].height;
        for (std::size_t kept = next; blocks[kept].keepWithNext && kept + 1 < blocks.size(); ++kept)
            needed += blocks[kept + 1].height;
        if (next > first && used + needed > frame.height())
            break;
        taken.push_back(blocks[next]);
        used += blocks[next].height;
    }
    return [taken, origin = frame.topLeft()](QPainter& painter) {
        double top = 0;
        for (const Block& block : taken) {
            painter.save();
            painter.translate(origin + QPointF(0, top));
            block.paint(painter);
            painter.restore();
            top += block.height;
        }
    };
}

TableBuilder::TableBuilder(Blocks& blocks, std::vector<Column> columns, double width, double textSize)
    : m_blocks(blocks), m_columns(std::move(columns)), m_width(width), m_textSize(textSize)
{
    double total = 0;
    QStringList titles;
    for (const Column& column : m_columns) {
        total += column.share;
        titles.append(column.title);
    }
    for (Column& column : m_columns)
        column.share /= total;
    m_header = std::make_shared<const Block>(rowBlock({titles}, true));
    m_blocks.push_back(*m_header);
    m_blocks.back().keepWithNext = true;
}

void TableBuilder::add(const Row& row)
{
    m_blocks.push_back(rowBlock(row, false));
    m_blocks.back().header = m_header;
}

Block TableBuilder::rowBlock(const Row& row, bool isHeader) const
{
    struct Cell {
        WrappedText text;
        QRectF box;
        Qt::Alignment alignment;
    };
    const double padding = 0.25 * m_textSize;
    std::vector<Cell> cells;
    double left = 0;
    double height = 0;
    for (int index = 0; index < std::ssize(m_columns); ++index) {
        QRectF box(left + 1.5 * padding, padding, m_columns[index].share * m_width - 3 * padding, 0);
        if (index > 0 && m_columns[index - 1].alignment == Qt::AlignRight &&
            m_columns[index].alignment == Qt::AlignLeft)
            box.setLeft(box.left() + 3 * padding);
        const TextStyle style{isHeader ? 0.9 * m_textSize : m_textSize, isHeader || (row.stressed && index == 1)};
        const QString text = row.cells.value(index);
        const bool hasLead = style.bold && !isHeader;
        cells.push_back({WrappedText(hasLead ? text.section('\n', 0, 0) : text, box.width(), style), box,
                         m_columns[index].alignment});
        if (hasLead) {
            box.translate(0, cells.back().text.height());
            cells.push_back(
                {WrappedText(text.section('\n', 1), box.width(), {m_textSize}), box, m_columns[index].alignment});
        }
        height = std::max(height, box.top() + cells.back().text.height() + padding);
        left += m_columns[index].share * m_width;
    }
    const QPointF symbolAt(cells.front().box.center().x(), std::min(height / 2, padding + m_textSize));
    return {height, [=, width = m_width, symbol = row.symbol, stressed = row.stressed](QPainter& painter) {
                const MapStyle& style = MapStyle::paper();
                if (stressed)
                    painter.fillRect(QRectF(0, 0, width, height), QColor(0xf0, 0xf1, 0xf3));
                painter.setPen(QPen(isHeader ? style.text : style.grid, (isHeader ? 0.25 : 0.12) * mm, Qt::SolidLine,
                                    Qt::FlatCap));
                painter.drawLine(QPointF(0, height - 0.12 * mm), QPointF(width, height - 0.12 * mm));
                for (const Cell& cell : cells)
                    cell.text.paint(painter, cell.box, cell.alignment, style.text);
                if (symbol) {
                    painter.translate(symbolAt);
                    symbol(painter);
                }
            }};
}

} // namespace roadmend
