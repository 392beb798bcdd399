#pragma once

#include "ui/printing/SiteDetail.h"
#include "ui/printing/WorkOrder.h"

namespace roadmend {

/// A crew's order and maps as one HTML file that needs no network and runs no script.
class PhonePage {
    Q_DECLARE_TR_FUNCTIONS(roadmend::PhonePage)

public:
    /// Every such file holds these bytes.
    static constexpr QByteArrayView makersMark = R"(<meta name="generator" content="Roadmend">)";

    PhonePage(const Sheet& sheet, int crew);

    QByteArray html() const;

private:
    QString heading() const;
    QString routeMap() const;
    QString jobLinks() const;
    QString row(const OrderLine& line, const SiteDetail* detail) const;
    QString badge(const Repair& repair) const;

    const Sheet& m_sheet;
    CrewOrder m_order;
};

} // namespace roadmend
