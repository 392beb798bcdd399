#pragma once

#include "ui/document/Document.h"

#include <QCoreApplication>

namespace roadmend {

/// Issuing orders, and making, correcting and taking back updates. Each is one undo step.
class ResponseEdits {
    Q_DECLARE_TR_FUNCTIONS(roadmend::ResponseEdits)

public:
    explicit ResponseEdits(Document& document) : m_document(document) {}

    /// What the next update starts from: the orders if they date from the last update, or else the plan on show.
    /// Null when there is neither.
    std::shared_ptr<const CheckedPlan> heldPlan() const;

    /// The document's plan must be current.
    void issue(Millis until);
    /// Where all went to plan, the rest of that plan is on show afterwards. Otherwise there is none.
    void record(Update update);
    void correct(int index, Update corrected);
    void takeBack();

private:
    Document& m_document;
};

} // namespace roadmend
