#pragma once

#include "ui/document/Document.h"
#include "ui/panels/tables/RecordTable.h"

namespace roadmend {

/// A table that edits the scenario. A paste is one undo step, and a refusal is a message.
class ScenarioTable : public RecordTable {
    Q_OBJECT

protected:
    ScenarioTable(Document& document, const QString& name, const QString& emptyText);

    Document& document() const { return m_document; }
    /// With what a paste has set so far.
    const Scenario& scenario() const { return m_filled ? *m_filled : m_document.scenario(); }
    bool isFilling() const { return m_filled.has_value(); }
    void editScenario(const QString& undoText, const std::function<void(Scenario&)>& change);

private:
    void setTogether(const QString& undoText, const std::function<void()>& work) override;

    Document& m_document;
    std::optional<Scenario> m_filled;
};

} // namespace roadmend
