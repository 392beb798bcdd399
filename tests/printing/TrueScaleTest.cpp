#include "core/formats/AtomicFile.h"
#include "core/planning/Planner.h"
#include "tests/support/Program.h"
#include "tests/support/Suite.h"
#include "tests/workspace/Workspace.h"
#include "ui/printing/Booklet.h"

#include <QPdfWriter>
#include <QXmlStreamReader>

#include <gdal_priv.h>

using namespace roadmend;
using namespace roadmend::test;

/// Measures the pages as another PDF engine reads them. The roads are an L: 1 km east, then 600 m north.
class TrueScaleTest : public QObject {
    Q_OBJECT

    static constexpr double millimetresPerPoint = 25.4 / 72;
    Workspace m_files;

    Booklet bookletIn(const QString& crs, PrintSettings settings = {}) const
    {
        const Roads roads =
            roadsIn(m_files.layer(crs.section(':', 1) + ".gpkg", asLineStrings({"0 0,1000 0;a", "1000 0,1000 600;b"}),
                                  "note", {"-t_srs", crs}),
                    {.junctions = JunctionRule::Ends, .snapMetres = 0});
        const Scenario scenario{.crews = {{"A", onMap(roads, {0, 0})}},
                                .sites = {{linkAt(roads, {1000, 300}), oneHour}}};
        settings.scale = 25'000;
        const auto partition = std::make_shared<const Partition>(roads.network, scenario);
        return {{roads, scenario}, std::make_shared<const CheckedPlan>(solve(partition, {})), settings};
    }

    /// The corners of the first line on the page that has three, in points from the top left.
    static QPolygonF roadsOn(const QString& pdf, int page)
    {
        QXmlStreamReader trace(runProgram("mutool", {"trace", pdf, QString::number(page)}).output);
        QTransform toPage;
        QPolygonF corners;
        while (!trace.atEnd()) {
            trace.readNext();
            const QXmlStreamAttributes attributes = trace.attributes();
            if (trace.isStartElement() && attributes.hasAttribute("transform")) {
                const QStringList cells = attributes.value("transform").toString().split(' ');
                toPage = QTransform(cells[0].toDouble(), cells[1].toDouble(), cells[2].toDouble(), cells[3].toDouble(),
                                    cells[4].toDouble(), cells[5].toDouble());
                corners.clear();
            } else if (trace.isStartElement() && attributes.hasAttribute("x")) {
                corners << toPage.map(QPointF(attributes.value("x").toDouble(), attributes.value("y").toDouble()));
            } else if (trace.isEndElement() && trace.name() == u"stroke_path" && corners.size() == 3) {
                return corners;
            }
        }
        return {};
    }

    static void checkLengths(const QPolygonF& corners)
    {
        QCOMPARE(corners.size(), 3);
        VERIFY_NEAR(QLineF(corners[0], corners[1]).length() * millimetresPerPoint, 40, 0.1);
        VERIFY_NEAR(QLineF(corners[1], corners[2]).length() * millimetresPerPoint, 24, 0.1);
    }

    /// Where the page's georeference puts a point of it, as longitude and latitude.
    static QPointF placeOf(const QString& pdf, int page, QPointF point)
    {
        const char* const options[] = {"DPI=720", nullptr};
        const GDALDatasetUniquePtr file(GDALDataset::Open(
            qUtf8Printable(QStringLiteral("PDF:%1:%2").arg(page).arg(pdf)), GDAL_OF_RASTER, nullptr, options));
        std::array<double, 6> placing{};
        if (!file || file->GetGeoTransform(placing.data()) != CE_None || !file->GetSpatialRef())
            return {};
        QPointF place;
        GDALApplyGeoTransform(placing.data(), 10 * point.x(), 10 * point.y(), &place.rx(), &place.ry());
        OGRSpatialReference degrees;
        degrees.SetWellKnownGeogCS("CRS84");
        const std::unique_ptr<OGRCoordinateTransformation> toDegrees(
            OGRCreateCoordinateTransformation(file->GetSpatialRef(), &degrees));
        return toDegrees && toDegrees->Transform(1, &place.rx(), &place.ry()) ? place : QPointF();
    }

private slots:
    void aKilometreIs40MillimetresInItsTruePlace_data()
    {
        QTest::addColumn<QString>("crs");
        QTest::newRow("Krovak") << "EPSG:5514";
        QTest::newRow("degrees") << "EPSG:4326";
        QTest::newRow("Web Mercator") << "EPSG:3857";
    }

    void aKilometreIs40MillimetresInItsTruePlace()
    {
        QFETCH(QString, crs);
        const QString pdf = m_files.write("maps.pdf", bookletIn(crs).pdf());
        for (const int page : {1, 2}) {
            const QPolygonF corners = roadsOn(pdf, page);
            checkLengths(corners);
            QVERIFY(!QTest::currentTestFailed());
            // The L starts at 17.6° E, 49.2° N, where a degree is 72.9 km wide and 111.2 km high. A millimetre is 25 m.
            const QPointF miss = placeOf(pdf, page, corners[0]) - QPointF(17.6, 49.2);
            VERIFY_NEAR(std::hypot(miss.x() * 72'900, miss.y() * 111'200) / 25, 0, 0.3);
        }
        VERIFY_MENTIONS(runProgram("pdftotext", {pdf, "-"}).output, "1:25,000");
    }

    void theScaleDoesNotDependOnPrinterOrPaper()
    {
        const PrintSettings settings{.paper = QPageSize::A3, .orientation = QPageLayout::Portrait};
        const Booklet booklet = bookletIn("EPSG:32633", settings);
        for (const int dpi : {150, 1200}) {
            {
                QPdfWriter printer(m_files.path("printed.pdf"));
                printer.setResolution(dpi);
                printer.setPageLayout(settings.pageLayout());
                QVERIFY(booklet.print(printer));
            }
            checkLengths(roadsOn(m_files.path("printed.pdf"), 1));
        }
    }
};

ROADMEND_SUITE(TrueScaleTest)
#include "TrueScaleTest.moc"
