#pragma once

#include "core/event/Orders.h"
#include "core/formats/json/JsonKeys.h"

#include <map>

namespace roadmend {

// Successive orders have most of their roads in common, so a file lists each way once, and jobs give its number.

class OrdersWriter {
public:
    QJsonObject write(const Orders& orders);
    /// Of all that was written.
    const QJsonArray& ways() const { return m_ways; }

private:
    int numberOf(const Way& way);

    QJsonArray m_ways;
    std::map<const Way*, int> m_numbers;
};

class OrdersReader {
public:
    /// Takes the file's top level. Both throw KeyError.
    explicit OrdersReader(JsonKeys& keys);
    Orders read(JsonKeys keys) const;

private:
    Assignment readJob(JsonKeys& crew, const QJsonArray& job) const;

    std::vector<std::shared_ptr<const Way>> m_ways;
};

} // namespace roadmend
