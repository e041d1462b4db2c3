#pragma once

#include "ui/shell/session.h"
#include "ui/widgets/controls.h"

namespace billhook::ui {

/// Says what the selected findings mean, and offers to fix or dismiss them.
class FindingActions : public QWidget {
public:
    explicit FindingActions(Session& session);

    void present(const QList<Finding>& selected, bool areDismissed);
    /// Does nothing while there is nothing that can be fixed.
    void fix() { m_fix->click(); }

private:
    QList<FixRequest> remedies() const;
    QList<FixRequest> dismissals() const;

    Session& m_session;
    QList<Finding> m_selected;
    QLabel* m_sentence = paragraph({});
    QPushButton* m_dismiss = pushButton({}, "dismissFindings");
    QPushButton* m_fix = pushButton({}, "fixFindings", "primary");
};

} // namespace billhook::ui
