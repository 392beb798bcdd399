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
    /// On backgrounds that cannot be read, and letters that no font has.
    const QStringList& warnings() const { return m_warnings; }

    /// With bookmarks, and the map pages georeferenced.
    QByteArray pdf(const Task& task = {}) const;
    QByteArray pdfOfCrew(int crew) const;
    /// For a printer whose whole page is paintable and has the settings' layout. False when it cannot be started.
    bool print(QPagedPaintDevice& device, const Task& task = {}) const;
    QImage picture(int page, double dpi) const;
    QByteArray svg(int page) const;
    QSizeF pageInches() const;

private:
    void addCrew(int crew);
    void paint(QPainter& painter, std::span<const Page> pages, int page, double dpi) const;
    bool print(QPagedPaintDevice& device, std::span<const Page> pages, const Task& task) const;
    QByteArray pdfOf(std::span<const Page> pages, const Task& task) const;

    std::unique_ptr<const Sheet> m_sheet;
    std::vector<Page> m_pages;
    QStringList m_warnings;
};

} // namespace roadmend
