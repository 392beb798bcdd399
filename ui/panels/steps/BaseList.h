#pragma once

#include "ui/document/Document.h"

#include <QWidget>

#include <array>

class QLabel;
class QSpinBox;

namespace roadmend {

/// The first few bases, each with its number of crews.
class BaseList : public QWidget {
    Q_OBJECT

public:
    explicit BaseList(Document& document);

private:
    struct Row {
        QLabel* name = nullptr;
        QSpinBox* count = nullptr;
        int crew = none;
    };

    void refresh();

    Document& m_document;
    std::array<Row, 3> m_rows;
    QLabel* m_more;
};

} // namespace roadmend
