import { Box } from "../Box/Box";
import { Text } from "../Text/Text";

/** Numbered boxes, to show a layout. */
export const tiles = (count: number) =>
  Array.from({ length: count }, (_, index) => (
    <Box key={index} px={3} py={2} surface="raised" border="control" radius="md">
      <Text>{index + 1}</Text>
    </Box>
  ));
