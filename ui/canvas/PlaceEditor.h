#pragma once

#include <QFrame>

#include <functional>

class QDoubleSpinBox;
class QLabel;
class QLineEdit;

namespace roadmend {

/// A small card on the map that asks for a name and a population.
class PlaceEditor : public QFrame {
    Q_OBJECT

public:
    using Accept = std::function<void(const QString& name, double people)>;

    explicit PlaceEditor(QWidget* canvas);

    void open(QPointF at, const QString& title, const QString& name, double people, Accept accept);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void finish(bool accepted);

    QLabel* m_title;
    QLineEdit* m_name;
    QDoubleSpinBox* m_people;
    Accept m_accept;
};

} // namespace roadmend
