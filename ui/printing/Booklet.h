#pragma once

#include "core/network/Task.h"
#include "core/storage/ScenarioFile.h"
#include "ui/printing/Page.h"
#include "ui/printing/PrintSettings.h"

#include <QImage>

class QPagedPaintDevice;

namespace roadmend {

class Sheet;

/// The pages that are handed out for a plan. Immutable; usable from a worker. Everything may throw Cancelled, and
/// FileError for a background picture.
class Booklet {
public:
    Booklet(const ScenarioFile& scenarioFile, const std::shared_ptr<const CheckedPlan>& plan,
            const PrintSettings& settings, const Task& task = {});
    /// Other pages than the plan's own, with the same heading and footer.
    Booklet(std::unique_ptr<const Sheet> sheet, std::vector<Page> pages);
    ~Booklet();

    const std::vector<Page>& pages() const { return m_pages; }
    const QStringList& warnings() const;

    /// With the map pages georeferenced.
    QByteArray pdf(const Task& task = {}) const;
    /// For a printer whose whole page is paintable and has the settings' layout. False when it cannot be started.
    bool print(QPagedPaintDevice& device, const Task& task = {}) const;
    QImage picture(int page, double dpi) const;
    QByteArray svg(int page) const;
    QSizeF pageInches() const;

private:
    void paint(QPainter& painter, int page, double dpi) const;

    std::unique_ptr<const Sheet> m_sheet;
    std::vector<Page> m_pages;
};

} // namespace roadmend
