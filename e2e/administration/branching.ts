const command = (name, from, to, role, more) => ({ name, from, to, role, ...more });

/** A workflow with a fork, a short cut and ways back to two states. */
export const BRANCHING = {
  states: [{ name: 'Draft' }, { name: 'CopyReview' }, { name: 'LegalReview' }, { name: 'Approved', publishes: true }],
  commands: [
    command('Submit', 'Draft', 'CopyReview', 'Merchandiser'),
    command('AskLegal', 'CopyReview', 'LegalReview', 'Approver'),
    command('Approve', 'CopyReview', 'Approved', 'Approver', { secondPerson: true }),
    command('Reject', 'CopyReview', 'Draft', 'Approver'),
    command('Approve', 'LegalReview', 'Approved', 'Legal'),
    command('AskForRewording', 'LegalReview', 'CopyReview', 'Legal'),
    command('Reject', 'LegalReview', 'Draft', 'Legal'),
  ],
};
