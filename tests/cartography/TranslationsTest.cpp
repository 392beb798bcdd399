#include "tests/support/Suite.h"

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

class TranslationsTest : public QObject {
    Q_OBJECT

    static QStringList placeholdersOf(const QString& text)
    {
        static const QRegularExpression placeholder("%L?[1-9]");
        QStringList found;
        for (const QRegularExpressionMatch& match : placeholder.globalMatch(text))
            found << match.captured();
        found.sort();
        return found;
    }

private slots:
    /// A lost placeholder would drop a time or a file name from a sentence.
    void everyTranslationKeepsItsPlaceholders()
    {
        int checked = 0;
        for (const QFileInfo& catalogue : QDir(roadmend::test::sourcePath("translations")).entryInfoList({"*.ts"})) {
            QFile file(catalogue.filePath());
            QVERIFY(file.open(QIODevice::ReadOnly));
            QXmlStreamReader xml(&file);
            QString source;
            bool plural = false;
            while (!xml.atEnd()) {
                if (xml.readNext() != QXmlStreamReader::StartElement)
                    continue;
                if (xml.name() == u"message") {
                    plural = xml.attributes().hasAttribute("numerus");
                } else if (xml.name() == u"source") {
                    source = xml.readElementText();
                } else if (xml.name() == QLatin1String(plural ? "numerusform" : "translation")) {
                    const QString text = xml.readElementText();
                    QVERIFY2(!text.isEmpty() && !text.contains("(s)"), qPrintable(source));
                    QVERIFY2(placeholdersOf(text) == placeholdersOf(source), qPrintable(text));
                    ++checked;
                }
            }
            QVERIFY(!xml.hasError());
        }
        QVERIFY(checked > 1000);
    }
};

ROADMEND_SUITE(TranslationsTest)
#include "TranslationsTest.moc"
