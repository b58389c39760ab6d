/**
 * Stops the page from leaving its document until the returned function is called. Each call has a listener of its own,
 * so that the end of a render does not lift the block that exploring has set.
 */
export function blockNavigation(): () => void {
  const block = (event: NavigateEvent): unknown => event.destination.sameDocument || event.preventDefault();
  navigation.addEventListener('navigate', block);
  return () => {
    navigation.removeEventListener('navigate', block);
  };
}
