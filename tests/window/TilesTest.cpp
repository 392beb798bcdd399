#include "core/formats/geo/Projection.h"
#include "tests/window/WindowDriver.h"
#include "ui/canvas/backgrounds/TileGrid.h"
#include "ui/panels/MessageBar.h"

#include <QBuffer>
#include <QTcpServer>
#include <QTcpSocket>

using namespace roadmend;

class TilesTest : public QObject {
    Q_OBJECT

    QTcpServer m_server;
    int m_requests = 0;

    /// Under /map, tiles in even columns are green and the others blue.
    void answer(QTcpSocket* socket)
    {
        const QList<QByteArray> path = socket->readAll().split(' ').value(1).split('/');
        ++m_requests;
        QImage tile(256, 256, QImage::Format_RGB32);
        tile.fill(path.value(3).toInt() % 2 == 0 ? Qt::green : Qt::blue);
        QBuffer png;
        tile.save(&png, "PNG");
        const QByteArray body = path.value(1) == "map" ? png.data() : "<html>Log in</html>";
        socket->write("HTTP/1.1 200 OK\r\nCache-Control: max-age=3600\r\nContent-Length: " +
                      QByteArray::number(body.size()) + "\r\n\r\n" + body);
    }

    void addTiles(test::WindowDriver& user, const QString& folder)
    {
        user.open(test::sourcePath("sample_data/region/flood.roadmend"));
        ScenarioFile scenarioFile = user.document().scenarioFile();
        scenarioFile.backgrounds = {
            {BackgroundLayer::Kind::Tiles, "Test",
             QStringLiteral("http://127.0.0.1:%1/%2/{z}/{x}/{y}.png").arg(m_server.serverPort()).arg(folder),
             "Invented"}};
        user.document().applyFile("Tiles", scenarioFile);
    }

    /// Whether a spot near the map's top left corner has the colour of the tile that belongs there.
    static bool showsRightTile(test::WindowDriver& user)
    {
        const MapView view = user.window().canvas().view();
        const Projection& projection = *user.document().scenarioFile().roads.projection;
        const int zoom = tilesCovering(view, projection).front().zoom;
        const int column = qFloor((projection.toLonLat(view.toMap({4, 4}))->longitude + 180) / 360 * (1 << zoom));
        const QColor shown = user.picture().pixelColor(4, 4);
        return (column % 2 == 0 ? shown.green() : shown.blue()) > shown.red() + 100;
    }

private slots:
    void initTestCase()
    {
        QVERIFY(m_server.listen(QHostAddress::LocalHost));
        connect(&m_server, &QTcpServer::newConnection, this, [this] {
            while (QTcpSocket* socket = m_server.nextPendingConnection())
                connect(socket, &QTcpSocket::readyRead, this, [this, socket] { answer(socket); });
        });
    }

    void tilesAreDrawnCachedAndOffAfterOpening()
    {
        test::WindowDriver user;
        addTiles(user, "map");
        QTRY_VERIFY_WITH_TIMEOUT(showsRightTile(user), 20000);
        QTest::qWait(400);
        const int fetched = m_requests;

        test::WindowDriver later;
        addTiles(later, "map");
        QTRY_VERIFY_WITH_TIMEOUT(showsRightTile(later), 20000);
        QCOMPARE(m_requests, fetched);

        later.document().saveAs(later.folder.filePath("tiles.roadmend"));
        later.open(later.document().path());
        later.window().canvas().zoomBy(8, {100, 100});
        QTest::qWait(400);
        QCOMPARE(later.document().scenarioFile().backgrounds.size(), 1U);
        QCOMPARE(m_requests, fetched);
    }

    void anAnswerThatIsNoTileIsReported()
    {
        test::WindowDriver user;
        addTiles(user, "login");
        QTRY_VERIFY_WITH_TIMEOUT(user.window().messages().text().contains("not a map tile"), 20000);
    }

    void onlyWebAddressesAreTiles()
    {
        QVERIFY(isTileAddress("https://tiles.example.org/{z}/{x}/{-y}.png"));
        QVERIFY(!isTileAddress("https://tiles.example.org/map.png"));
        QVERIFY(!isTileAddress("file:///tiles/{z}/{x}/{y}.png"));
    }
};

ROADMEND_SUITE(TilesTest)
#include "TilesTest.moc"
