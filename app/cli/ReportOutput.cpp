#include "app/cli/ReportOutput.h"

#include "app/cli/ProgressLine.h"

namespace roadmend {
namespace {

void printAligned(const Report& report)
{
    QList<QStringList> lines(1);
    for (const Report::Field& field : report.fields)
        lines.front().append(field.name);
    for (const Report::Row& row : report.rows) {
        QStringList& cells = lines.emplace_back();
        for (const QVariant& value : row.values)
            cells.append(value.typeId() == QMetaType::Double
                             ? QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest)
                             : value.toString().simplified());
    }
    for (qsizetype column = 0; column < lines.front().size(); ++column) {
        qsizetype width = 0;
        for (const QStringList& cells : lines)
            width = std::max(width, cells[column].size());
        for (QStringList& cells : lines)
            cells[column] = cells[column].rightJustified(width);
    }
    for (const QStringList& cells : lines)
        printLine(cells.join("  "));
}

} // namespace

void declareReportCommand(QCommandLineParser& parser)
{
    ScenarioInput::declare(parser);
    parser.addOptions({
        {"out", Cli::tr("Write the table to a .json or .csv file, in place of printing it."), "FILE"},
        {"json", Cli::tr("Print the table as JSON.")},
        {"quiet", Cli::tr("Show no progress.")},
    });
}

void runReportCommand(const QCommandLineParser& parser, const std::function<Report(ScenarioInput&, const Task&)>& work)
{
    ScenarioInput input(parser);
    if (parser.isSet("out")) {
        checkReportName(parser.value("out"));
        input.outputs.claim(parser.value("out"));
    }
    Report report{};
    input.plan([&] {
        ProgressLine line(parser.isSet("quiet"));
        report = work(input, Task{{}, [&line](double share) {
                                      if (line.isDue() || share >= 1)
                                          line.show(Cli::tr("%1 % done").arg(qRound(100 * share)));
                                  }});
    });
    if (parser.isSet("out"))
        saveReport(report, parser.value("out"));
    if (parser.isSet("json"))
        printLine(QString::fromUtf8(reportAsJson(report)).trimmed());
    else if (!parser.isSet("out"))
        printAligned(report);
}

} // namespace roadmend
